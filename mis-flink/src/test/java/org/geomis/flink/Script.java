package org.geomis.flink;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.runtime.state.FunctionInitializationContext;
import org.apache.flink.runtime.state.FunctionSnapshotContext;
import org.apache.flink.streaming.api.checkpoint.CheckpointedFunction;
import org.apache.flink.streaming.api.functions.sink.legacy.SinkFunction;
import org.apache.flink.streaming.api.functions.source.legacy.SourceFunction;

/** The input and output of the one job that runs at a time in this JVM. Both ends rewind when Flink restores state. */
@SuppressWarnings("deprecation") // The legacy interfaces let a test hold and fail a stream in a few lines.
final class Script {
    static volatile Script current;

    final List<Event> events = new CopyOnWriteArrayList<>();
    final List<GroupChange<String, Integer>> changes = new CopyOnWriteArrayList<>();
    final List<ChoiceChange<String, Integer>> choices = new CopyOnWriteArrayList<>();
    final List<Rejection<Event>> rejections = new CopyOnWriteArrayList<>();
    final AtomicInteger discardedChanges = new AtomicInteger();
    volatile boolean complete;

    /** The sink fails once, when it is given this many changes. */
    volatile int failAt = -1;

    private final AtomicBoolean failed = new AtomicBoolean();
    private final LinkedBlockingQueue<Integer> progress = new LinkedBlockingQueue<>();

    /** Appends events, and waits until the source has sent them. */
    void send(List<Event> more) throws InterruptedException {
        events.addAll(more);
        while (progress.take() < events.size()) {
            Thread.onSpinWait();
        }
    }

    /** A function whose only state is how far it has come. */
    private abstract static class Positioned implements CheckpointedFunction, Serializable {
        private static final long serialVersionUID = 1;
        int position;
        private transient ListState<Integer> state;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            state = context.getOperatorStateStore().getListState(new ListStateDescriptor<>("position", Types.INT));
            for (int stored : state.get()) {
                position = stored;
            }
        }

        @Override
        public void snapshotState(FunctionSnapshotContext context) throws Exception {
            state.update(List.of(position));
        }
    }

    static final class Source extends Positioned implements SourceFunction<Event> {
        private static final long serialVersionUID = 1;
        private volatile boolean cancelled;

        @Override
        public void run(SourceContext<Event> context) throws InterruptedException {
            Script script = current;
            while (!cancelled && !(script.complete && position == script.events.size())) {
                if (position < script.events.size()) {
                    synchronized (context.getCheckpointLock()) {
                        context.collect(script.events.get(position++));
                    }
                    script.progress.add(position);
                } else {
                    TimeUnit.MILLISECONDS.sleep(2);
                }
            }
        }

        @Override
        public void cancel() {
            cancelled = true;
        }
    }

    static final class ChangeSink extends Positioned implements SinkFunction<GroupChange<String, Integer>> {
        private static final long serialVersionUID = 1;

        @Override
        public void initializeState(FunctionInitializationContext context) throws Exception {
            super.initializeState(context);
            current.discardedChanges.addAndGet(current.changes.size() - position);
            current.changes.subList(position, current.changes.size()).clear();
        }

        @Override
        public void invoke(GroupChange<String, Integer> change, Context context) {
            if (position++ == current.failAt && !current.failed.getAndSet(true)) {
                throw new IllegalStateException("the failure that the test asked for");
            }
            current.changes.add(change);
        }
    }

    /** It does not rewind, so it is for jobs that do not fail. */
    static final class ChoiceSink implements SinkFunction<ChoiceChange<String, Integer>> {
        private static final long serialVersionUID = 1;

        @Override
        public void invoke(ChoiceChange<String, Integer> change, Context context) {
            current.choices.add(change);
        }
    }

    static final class RejectionSink implements SinkFunction<Rejection<Event>> {
        private static final long serialVersionUID = 1;

        @Override
        public void invoke(Rejection<Event> rejection, Context context) {
            current.rejections.add(rejection);
        }
    }
}
