package org.geomis.flink;

import com.google.common.base.Suppliers;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.JobID;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.util.ShutdownHookUtil;
import org.slf4j.LoggerFactory;

/** The options that keep a local Flink on free ports of the loopback address. */
final class Loopback {
    static final String ADDRESS = "127.0.0.1";

    private static final Supplier<MiniCluster> CLUSTER = Suppliers.memoize(Loopback::start);

    private Loopback() {}

    /** Returns the one cluster that all tests share. It ends with the JVM. */
    static MiniCluster cluster() {
        return CLUSTER.get();
    }

    /** Runs a job on that cluster to its end. */
    static JobExecutionResult run(StreamExecutionEnvironment env) throws Exception {
        StreamGraph graph = env.getStreamGraph();
        graph.setJobId(new JobID());
        return cluster()
                .requestJobResult(cluster().submitJob(graph).get().getJobID())
                .get()
                .toJobExecutionResult(Loopback.class.getClassLoader());
    }

    private static MiniCluster start() {
        MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(configuration())
                .setCommonBindAddress(ADDRESS)
                .setNumSlotsPerTaskManager(6)
                .build());
        try {
            cluster.start();
        } catch (Exception failure) {
            throw new IllegalStateException("the mini cluster did not start", failure);
        }
        ShutdownHookUtil.addShutdownHook(cluster, "the mini cluster", LoggerFactory.getLogger(Loopback.class));
        return cluster;
    }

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
