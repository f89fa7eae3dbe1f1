package org.geomis.js.standin;

import java.util.Arrays;

/** Lists the values after the message. HPPC's own formats them, and the code for that would be a fifth of the package. */
@SuppressWarnings("serial")
public final class BufferAllocationException extends RuntimeException {
    public BufferAllocationException(String message, Object... values) {
        super(message + " " + Arrays.toString(values));
    }

    public BufferAllocationException(String message, Throwable cause, Object... values) {
        super(message + " " + Arrays.toString(values), cause);
    }
}
