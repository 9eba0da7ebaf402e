package org.momip.language.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.syntax.DataTokens;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Numerals;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;

/** Reads the lists, slices and tables within one data statement, and says what is wrong with them. */
final class DataRecords {
    /** Gets each key with the cursor on its value, which it must pass. */
    interface Sink {
        void take(Key key, ValueOrigin place);
    }

    private static final Pattern RANGE = Pattern.compile("[-+]?\\d*\\.\\.[-+]?\\d*");
    private static final Set<String> OPENINGS = Set.of("param", "set", "var", "end", "let");

    private final DataTokens tokens;
    private final Map<String, Member> known;
    private final Cancellation cancellation;

    /** The members that a slice fixes; null for each star. */
    private final List<@Nullable Member> slice = new ArrayList<>();

    private boolean transposed;
    private ValueOrigin lastWord;
    private Optional<ValueOrigin> nextStatement = Optional.empty();

    /** The known members are shared, since a table repeats few of them many times. */
    DataRecords(DataTokens tokens, Map<String, Member> known, Cancellation cancellation) {
        this.tokens = tokens;
        this.known = known;
        this.cancellation = cancellation;
        this.lastWord = place();
    }

    ValueOrigin place() {
        return new ValueOrigin.InText(tokens.offset(), tokens.length());
    }

    boolean takeAssignment() {
        return tokens.take(":=") || tokens.take("=");
    }

    void skipCommas() {
        while (tokens.is(",")) {
            tokens.advance();
        }
    }

    Member member(String wanted) {
        cancellation.poll();
        skipCommas();
        if (!tokens.isValue() || tokens.is(".") && tokens.isDefaultSymbol()) {
            throw unexpected(wanted);
        }
        String text = tokens.text();
        if (tokens.startsLine() && OPENINGS.contains(text) && nextStatement.isEmpty()) {
            nextStatement = Optional.of(lastWord);
        }
        Member member = known.get(text);
        if (member == null) {
            member = tokens.isNumber() ? number(text) : word(text);
            known.put(text, member);
        }
        lastWord = place();
        tokens.advance();
        if (text.equals("end") && tokens.is(";") && nextStatement.isPresent()) {
            throw unexpected(wanted);
        }
        return member;
    }

    private Member number(String text) {
        double value = Numerals.signed(text).orElseThrow();
        if (Double.isInfinite(value) && !text.endsWith("Infinity")) {
            throw new FaultException(
                    place().fault(DiagnosticCode.UNDEFINED_VALUE, "this number is too large; stay below 1.8e308"));
        }
        return Member.of(value);
    }

    private Member word(String text) {
        if (RANGE.matcher(text).matches()) {
            throw bad(place(), "data cannot hold a range; list its members, or write the range in the model");
        }
        return Member.of(tokens.string());
    }

    /** Reads members up to the closing bracket. Where stars are allowed, each gives null. */
    List<@Nullable Member> bracketed(String closing, boolean stars) {
        List<@Nullable Member> members = new ArrayList<>();
        for (skipCommas(); !tokens.take(closing); skipCommas()) {
            members.add(stars && tokens.take("*") ? null : member("a member or '" + closing + "'"));
        }
        return members;
    }

    /**
     * Reads to the end of the statement.
     *
     * @param list for each key of a list, which for a set has no value after it
     * @param cell for each cell of a table
     */
    void read(int dimension, String name, boolean ofSet, Sink list, Sink cell) {
        slice.addAll(Collections.nCopies(dimension, null));
        takeAssignment();
        for (skipCommas(); !tokens.take(";"); skipCommas()) {
            ValueOrigin start = place();
            if (tokens.is("[") || tokens.is("(")) {
                boolean transposition = readSlice(dimension, name);
                if (transposition) {
                    tokens.take(":");
                    table(start, cell);
                } else if (ofSet && stars() == 0) {
                    list.take(fill(List.of()), start);
                } else {
                    takeAssignment();
                }
            } else if (tokens.take(":")) {
                table(start, cell);
            } else if (ofSet && stars() == 0) {
                // Whole tuples may be mixed with plain ones.
                Collections.fill(slice, null);
            } else {
                list.take(fill(members(stars())), start);
            }
        }
    }

    /** Returns whether the brackets hold "tr", which transposes the tables up to the next slice. */
    private boolean readSlice(int dimension, String name) {
        ValueOrigin start = place();
        String closing = tokens.is("[") ? "]" : ")";
        tokens.advance();
        boolean mark = closing.equals(")") && tokens.is("tr");
        List<@Nullable Member> members = bracketed(closing, true);
        transposed = mark && members.size() == 1;
        if (!transposed) {
            if (members.size() != dimension) {
                throw bad(
                        start,
                        name + " needs " + Quoting.count(dimension, "component") + " here, but these brackets hold "
                                + members.size() + "; give one for each");
            }
            slice.clear();
            slice.addAll(members);
        }
        return transposed;
    }

    private void table(ValueOrigin start, Sink cell) {
        if (stars() < 2) {
            throw bad(
                    start,
                    "a table needs two subscripts, for its rows and its columns, but here "
                            + (stars() == 1 ? "only one is" : "none is") + " open; write a list, as in ':= a 1.5 b 2'");
        }
        List<Member> columns = new ArrayList<>();
        for (skipCommas(); !takeAssignment(); skipCommas()) {
            columns.add(member("a column's name or ':='"));
        }
        for (skipCommas(); tokens.isValue(); skipCommas()) {
            List<Member> row = members(stars() - 1);
            for (Member column : columns) {
                List<Member> free = new ArrayList<>(row);
                free.add(transposed ? 0 : row.size(), column);
                skipCommas();
                cell.take(fill(free), place());
            }
        }
    }

    private int stars() {
        return Collections.frequency(slice, null);
    }

    private List<Member> members(int count) {
        List<Member> members = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            members.add(member(count == 1 ? "a member" : "one of " + count + " members"));
        }
        return members;
    }

    private Key fill(List<Member> free) {
        Iterator<Member> next = free.iterator();
        List<Member> members = new ArrayList<>(slice.size());
        for (Member fixed : slice) {
            members.add(fixed == null ? next.next() : fixed);
        }
        return Key.of(members);
    }

    FaultException unexpected(String wanted) {
        String found = tokens.isPastEnd() ? "the end of the file" : Quoting.quote(tokens.text());
        String advice = tokens.isPastEnd()
                ? "end each statement with ';'"
                : tokens.is(";")
                        ? "check that each row has all its values, and write '.' for one that is left out"
                        : tokens.is(":=")
                                ? "check that the statement before ends with ';'"
                                : "data are plain numbers and names, and a name with other characters needs quotes";
        return tokens.openString()
                .map(FaultException::new)
                .orElseGet(() -> bad(place(), "expected " + wanted + " but found " + found + "; " + advice));
    }

    /** If a line began with a keyword, the likely cause of any fault is the semicolon that is missing before it. */
    FaultException bad(ValueOrigin place, String message) {
        return new FaultException(nextStatement
                .map(last ->
                        last.fault(DiagnosticCode.SYNTAX, "';' is missing after this; end each statement with one"))
                .orElseGet(() -> place.fault(DiagnosticCode.BAD_DATA, message)));
    }
}
