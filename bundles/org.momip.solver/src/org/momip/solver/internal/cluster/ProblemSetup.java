package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.ProblemWire;
import org.momip.solver.internal.wire.Wire;

/** What a worker needs to know of a solve: the backend's id, the problem and its ranges. */
final class ProblemSetup {
    private ProblemSetup() {}

    static byte[] of(SolveContext context) {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, context.backend().id());
            ProblemWire.write(out, context.graph().problem());
            Box root = context.root();
            for (double[] ends : List.of(root.lower(), root.upper(), root.objectiveLower(), root.objectiveUpper())) {
                Wire.writeVector(out, ends);
            }
        });
    }

    /** What {@link #of} was given, with a control of its own. */
    static SolveContext read(byte[] setup, List<Backend> backends) {
        ByteBuffer in = ByteBuffer.wrap(setup);
        String id = Wire.readText(in);
        Backend backend = backends.stream()
                .filter(offered -> offered.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it lacks the backend '" + id + "'"));
        Graph graph = GraphBuilder.build(ProblemWire.read(in));
        Box root = new Box(Wire.readVector(in), Wire.readVector(in), Wire.readVector(in), Wire.readVector(in));
        return SolveContext.of(graph, root, backend, Optional.empty(), new SolveControl(Optional.empty()));
    }
}
