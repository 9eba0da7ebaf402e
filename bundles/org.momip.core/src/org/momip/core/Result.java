package org.momip.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a solve found and proved. It holds names and numbers only, so that it can outlive its problem. Immutable, and
 * made through a builder so that later releases can add to it.
 */
public final class Result {
    private final Status status;
    private final Enclosure enclosure;
    private final List<Goal> objectives;
    private final List<String> variables;
    private final String method;
    private final String backend;
    private final boolean rigorous;
    private final Optional<Vector> epsilon;
    private final OptionalDouble gap;
    private final Optional<Vector> width;
    private final Statistics statistics;
    private final String message;
    private final List<String> defined;
    private final List<Limit> limits;
    private final Optional<Cover> cover;
    private final Optional<ResultSource> source;
    private final String name;

    /** An objective's name and sense. */
    public record Goal(String name, Sense sense) {}

    private Result(Builder builder) {
        status = builder.status;
        enclosure = builder.enclosure;
        objectives = builder.objectives;
        variables = builder.variables;
        method = builder.method;
        backend = builder.backend;
        rigorous = builder.rigorous;
        epsilon = builder.epsilon;
        gap = builder.gap;
        width = builder.width;
        statistics = builder.statistics;
        message = builder.message;
        defined = builder.defined;
        limits = builder.limits;
        cover = builder.cover;
        source = builder.source;
        name = builder.name;
    }

    public static Builder builder(Status status, List<Goal> objectives, List<String> variables, Enclosure enclosure) {
        return new Builder(status, objectives, variables, enclosure);
    }

    /** A builder that starts with all of this result. */
    public Builder toBuilder() {
        Builder builder = new Builder(status, objectives, variables, enclosure)
                .solver(method, backend, rigorous)
                .statistics(statistics)
                .message(message)
                .defined(defined)
                .limits(limits)
                .name(name);
        builder.epsilon = epsilon;
        builder.gap = gap;
        builder.width = width;
        builder.cover = cover;
        builder.source = source;
        return builder;
    }

    public Status status() {
        return status;
    }

    public Enclosure enclosure() {
        return enclosure;
    }

    public List<Goal> objectives() {
        return objectives;
    }

    public List<String> variables() {
        return variables;
    }

    /** The method that was asked for. */
    public String method() {
        return method;
    }

    /** The backend that ran. */
    public String backend() {
        return backend;
    }

    /** Whether the bounds hold in spite of rounding, and not only to a backend's tolerances. */
    public boolean rigorous() {
        return rigorous;
    }

    /** Each objective's absolute tolerance; empty if the run ended before a relative one was known. */
    public Optional<Vector> epsilon() {
        return epsilon;
    }

    /** The enclosure's width in units of epsilon; empty while it is infinite or epsilon is unknown. */
    public OptionalDouble gap() {
        return gap;
    }

    /**
     * The enclosure's width in the objectives' own units: for every feasible design, some point is at most this much
     * worse in each objective. It is the gap times epsilon where both are known, and empty while it is infinite.
     */
    public Optional<Vector> width() {
        if (width.isPresent() || gap.isEmpty() || status == Status.INFEASIBLE) {
            return width;
        }
        return epsilon.map(sizes -> Arrays.stream(sizes.toArray())
                        .map(size -> size * gap.getAsDouble())
                        .toArray())
                .filter(sizes -> Arrays.stream(sizes).allMatch(Double::isFinite))
                .map(Vector::of);
    }

    public Statistics statistics() {
        return statistics;
    }

    /** What the user should know beyond the status, such as why the solve stalled; otherwise the empty string. */
    public String message() {
        return message;
    }

    /** The names of the values in {@link Point#defined()}. */
    public List<String> defined() {
        return defined;
    }

    /** The points, the bounds and the status are about the designs within these alone. */
    public List<Limit> limits() {
        return limits;
    }

    /** Present if the solve was asked for one. */
    public Optional<Cover> cover() {
        return cover;
    }

    /** Present if whoever loaded the model has added it. */
    public Optional<ResultSource> source() {
        return source;
    }

    /** What the user has called this run; otherwise the empty string. */
    public String name() {
        return name;
    }

    /** Collects the parts of a result. */
    public static final class Builder {
        private final Status status;
        private Enclosure enclosure;
        private final List<Goal> objectives;
        private final List<String> variables;
        private String method = "";
        private String backend = "";
        private boolean rigorous;
        private Optional<Vector> epsilon = Optional.empty();
        private OptionalDouble gap = OptionalDouble.empty();
        private Optional<Vector> width = Optional.empty();
        private Statistics statistics = new Statistics(0, 0, 0);
        private String message = "";
        private List<String> defined = List.of();
        private List<Limit> limits = List.of();
        private Optional<Cover> cover = Optional.empty();
        private Optional<ResultSource> source = Optional.empty();
        private String name = "";

        private Builder(Status status, List<Goal> objectives, List<String> variables, Enclosure enclosure) {
            this.status = status;
            this.objectives = List.copyOf(objectives);
            this.variables = List.copyOf(variables);
            this.enclosure = enclosure;
        }

        public Builder solver(String methodId, String backendId, boolean isRigorous) {
            method = methodId;
            backend = backendId;
            rigorous = isRigorous;
            return this;
        }

        public Builder epsilon(Vector values) {
            epsilon = Optional.of(values);
            return this;
        }

        /** Sets the gap, or clears it if the value is not finite. */
        public Builder gap(double value) {
            gap = Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
            return this;
        }

        public Builder width(Vector values) {
            width = Optional.of(values);
            return this;
        }

        public Builder statistics(Statistics work) {
            statistics = work;
            return this;
        }

        public Builder message(String text) {
            message = text;
            return this;
        }

        public Builder enclosure(Enclosure other) {
            enclosure = other;
            return this;
        }

        public Builder defined(List<String> names) {
            defined = List.copyOf(names);
            return this;
        }

        public Builder limits(List<Limit> within) {
            limits = List.copyOf(within);
            return this;
        }

        public Builder cover(Cover boxes) {
            cover = Optional.of(boxes);
            return this;
        }

        public Builder source(ResultSource solved) {
            source = Optional.of(solved);
            return this;
        }

        public Builder name(String text) {
            name = text;
            return this;
        }

        public Result build() {
            return new Result(this);
        }
    }
}
