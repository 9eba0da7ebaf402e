package org.momip.solver.internal.checkpoint;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.core.internal.file.AtomicFile;
import org.momip.core.internal.file.FileFault;
import org.momip.solver.Method;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.SearchSpace;

/** Saves one solve now and then, on the thread that watches it, and hands over the checkpoint that it resumes. */
public final class CheckpointKeeper {
    /**
     * A pause lasts so many times as long as the save before it. The next save takes longer if the nodes have grown,
     * and saving must still stay below a twentieth of the time.
     */
    private static final int PATIENCE = 64;

    /** Within these limits, a crash loses a twentieth of the time since the start. */
    private static final int LOSS = 20;

    private static final long SHORTEST_NANOSECONDS = 250_000_000;
    private static final long LONGEST_NANOSECONDS = 60_000_000_000L;

    /** A save right after resuming would hold nothing new, and being slow in a cold JVM, would put off the next. */
    private static final long FIRST_AFTER_RESUMING = 1_000_000_000;

    /**
     * The nodes share about so many cuts, and each keeps at least the fewest. With many nodes, cuts take most of a
     * save's time. With few, each question is costly, and dropping cuts added a sixth to the nodes.
     */
    private static final int CUTS = 200_000;

    private static final int FEWEST_CUTS = 3;

    private final Optional<Path> target;
    private final Checkpoint.Subject subject;
    private final SolveControl control;
    private final Consumer<String> notices;
    private Optional<CheckpointFile> resumed = Optional.empty();
    private int frame = 1;
    private long due;
    private long cost;
    private boolean failing;

    private CheckpointKeeper(
            Optional<Path> target, Checkpoint.Subject subject, SolveControl control, Consumer<String> notices) {
        this.target = target;
        this.subject = subject;
        this.control = control;
        this.notices = notices;
    }

    /** Other methods keep a part of their search outside the nodes, and other backends' bounds may be withdrawn. */
    public static boolean canSave(Backend backend, Method method) {
        return ClosingStrategy.isRigorous(backend, method);
    }

    /** One that saves nothing. */
    public static CheckpointKeeper none(SolveControl control) {
        return new CheckpointKeeper(Optional.empty(), new Checkpoint.Subject("", "", ""), control, notice -> {});
    }

    /** @throws IOException with a message for the user, if the source does not fit or the target cannot be written */
    public static CheckpointKeeper open(
            Path target,
            Optional<Path> source,
            Checkpoint.Subject subject,
            SolveControl control,
            Consumer<String> notices)
            throws IOException {
        CheckpointKeeper keeper = new CheckpointKeeper(Optional.of(target), subject, control, notices);
        try {
            if (source.isPresent()) {
                keeper.resume(CheckpointFile.read(source.get()));
            }
        } catch (IOException unfit) {
            throw new IOException("cannot resume from " + source.get() + ": " + FileFault.reason(unfit), unfit);
        }
        try {
            AtomicFile.checkWritable(target);
            if (Files.exists(target)
                    && Files.size(target) > 0
                    && !(source.isPresent() && Files.isSameFile(target, source.get()))) {
                keeper.setAside(target);
            }
        } catch (IOException unfit) {
            throw new IOException("cannot save a checkpoint to " + target + ": " + FileFault.reason(unfit), unfit);
        }
        return keeper;
    }

    /** A command that is repeated without resuming must not cost the hours in the file. */
    private void setAside(Path file) throws IOException {
        if (!CheckpointFile.isOne(file)) {
            throw new IOException("the file exists, and is not a checkpoint");
        }
        Path old = file.resolveSibling(file.getFileName() + ".old");
        Files.move(file, old, StandardCopyOption.REPLACE_EXISTING);
        notices.accept("the checkpoint that was in " + file + " is not resumed, and is now " + old);
    }

    private void resume(CheckpointFile file) throws IOException {
        Checkpoint.Subject saved = file.checkpoint().subject();
        if (!saved.problemDigest().equals(subject.problemDigest())) {
            throw new IOException("it is of another model, or of other data or parameters");
        }
        if (!saved.limits().equals(subject.limits())) {
            throw new IOException(
                    "it was solved " + (saved.limits().isEmpty() ? "without limits" : "within " + saved.limits()));
        }
        if (!saved.tolerance().equals(subject.tolerance())) {
            throw new IOException(
                    "it was solved with the epsilon " + saved.tolerance() + ", and not " + subject.tolerance());
        }
        resumed = Optional.of(file);
        frame = file.checkpoint().frame();
        due = FIRST_AFTER_RESUMING;
        control.continueFrom(file.checkpoint().statistics());
    }

    public int frame() {
        return frame;
    }

    public void setFrame(int number) {
        frame = number;
    }

    /** The checkpoint to go on from, until {@link #restore} has used it. */
    public Optional<Checkpoint> resumed() {
        return resumed.map(CheckpointFile::checkpoint);
    }

    /** Offers the resumed points to an empty front. Gives the nodes too, unless the search has to start again. */
    public Optional<Frontier> restore(SearchSpace space, Front front) {
        CheckpointFile file = resumed.orElseThrow();
        resumed = Optional.empty();
        List<FeasiblePoint> saved = file.checkpoint().points();
        List<FeasiblePoint> confirmed = saved.stream()
                .flatMap(point -> space.context().confirmed(point).stream())
                .toList();
        front.offerAll(confirmed);
        // Nodes were closed on the strength of every point.
        if (values(front.points()).equals(values(saved))
                && Arrays.equals(file.checkpoint().fingerprint(), space.fingerprint(front))) {
            ByteBuffer in = file.nodes();
            space.pseudoCosts().read(in);
            return Optional.of(space.read(in, front, new BoundsByCorner(front)));
        }
        notices.accept(
                "the checkpoint's search was prepared in another way, as by another release; it starts again, with "
                        + confirmed.size() + " of its " + saved.size() + " points");
        return Optional.empty();
    }

    private static Set<Vector> values(List<FeasiblePoint> points) {
        return points.stream().map(point -> Vector.of(point.objectives())).collect(Collectors.toSet());
    }

    /** About how long the next save takes. */
    public long savingNanoseconds() {
        return cost;
    }

    public boolean isDue() {
        return target.isPresent() && control.elapsedNanoseconds() >= due;
    }

    public boolean saves() {
        return target.isPresent();
    }

    /** A failure leaves the last checkpoint, and is no reason to end the solve. */
    public void save(SearchSpace space, Search search, Stage stage) {
        if (stage == Stage.BEHIND_ZERO) {
            return;
        }
        long start = control.elapsedNanoseconds();
        Path file = target.orElseThrow();
        // An interrupt, which cancels a solve, would close the file's channel.
        boolean interrupted = Thread.interrupted();
        try {
            // In this order, each node that is missing was closed by points that are saved.
            Frontier frontier = search.frontier();
            Front front = search.front();
            Front.View moment = front.view();
            Frontier current = frontier.updated(new HashSet<>(moment.bounds())::contains)
                    .withNewestCuts(Math.max(
                            FEWEST_CUTS, CUTS / Math.max(1, frontier.open().size())));
            CheckpointFile.write(
                    file,
                    new Checkpoint(
                            subject,
                            control.statistics(),
                            frame,
                            stage,
                            front.epsilon(),
                            moment.points(),
                            space.fingerprint(front)),
                    out -> {
                        space.pseudoCosts().write(out);
                        space.write(out, current, new BoundsByCorner(front));
                    });
            failing = false;
        } catch (IOException | OutOfMemoryError failure) {
            if (!failing) {
                notices.accept("cannot save a checkpoint to " + file + ": "
                        + (failure instanceof IOException refused ? FileFault.reason(refused) : "memory is short"));
            }
            failing = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        long now = control.elapsedNanoseconds();
        cost = now - start;
        due = now
                + Math.max(Math.max(SHORTEST_NANOSECONDS, PATIENCE * cost), Math.min(LONGEST_NANOSECONDS, now / LOSS));
    }
}
