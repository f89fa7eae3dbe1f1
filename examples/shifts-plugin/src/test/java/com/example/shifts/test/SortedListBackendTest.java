package com.example.shifts.test;

import com.example.shifts.SortedListBackend;
import org.geomis.spi.IntervalBackend;
import org.geomis.tck.IntervalBackendKit;

class SortedListBackendTest extends IntervalBackendKit {
    @Override
    protected IntervalBackend backend() {
        return new SortedListBackend();
    }
}
