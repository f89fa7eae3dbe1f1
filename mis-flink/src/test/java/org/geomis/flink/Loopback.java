package org.geomis.flink;

import java.util.Map;
import org.apache.flink.configuration.Configuration;

/** The options that keep a local Flink on free ports of the loopback address. */
final class Loopback {
    static final String ADDRESS = "127.0.0.1";

    private Loopback() {}

    static Configuration configuration() {
        return Configuration.fromMap(Map.of(
                "jobmanager.bind-host", ADDRESS,
                "jobmanager.rpc.address", ADDRESS,
                "taskmanager.bind-host", ADDRESS,
                "taskmanager.host", ADDRESS,
                "rest.bind-address", ADDRESS,
                "rest.address", ADDRESS,
                "rest.bind-port", "0"));
    }
}
