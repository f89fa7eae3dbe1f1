package org.geomis.js.standin;

import com.google.auto.service.AutoService;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to take the other classes of this package. */
@AutoService(SubstitutionPolicy.class)
public final class StandIns extends SimpleSubstitutionPolicy {
    @Override
    public void contribute(SubstitutionSink sink) {
        String here = StandIns.class.getPackageName();
        sink.selectClasses(named("org.slf4j.LoggerFactory")).replacePackage("org.slf4j", here);
        sink.selectClasses(named("com.carrotsearch.hppc.BufferAllocationException"))
                .replacePackage("com.carrotsearch.hppc", here);
    }
}
