package org.momip.ui.results.internal.runs;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILog;
import org.momip.report.ResultFile;
import org.momip.report.internal.read.ResultReader;

/**
 * Keeps runs over a restart, each as an ordinary result file in one folder. A file is named by the run's time in
 * milliseconds, a serial number and its title. A file that cannot be read is left alone: a later release may have
 * written it.
 */
public final class RunStore {
    private static final Pattern NAME = Pattern.compile("(\\d{1,15})-\\d+-(.*)\\.json");

    /** Encoded, so many characters still fit a file's name. */
    private static final int LONGEST_ENCODED_TITLE = 180;

    private final Path folder;
    private final Map<ListedRun, Path> files = new ConcurrentHashMap<>();
    private final AtomicInteger serial = new AtomicInteger();

    public RunStore(Path folder) {
        this.folder = folder;
    }

    public List<ListedRun> load() {
        List<ListedRun> runs = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            Matcher name = NAME.matcher(file.getName());
            try {
                if (name.matches() && !files.containsValue(file.toPath())) {
                    ListedRun run = ListedRun.restored(
                            URLDecoder.decode(name.group(2), StandardCharsets.UTF_8),
                            Instant.ofEpochMilli(Long.parseLong(name.group(1))),
                            ResultReader.read(file.toPath()));
                    files.put(run, file.toPath());
                    runs.add(run);
                }
            } catch (IOException | IllegalArgumentException unreadable) {
                ILog.get().warn("Cannot restore the run in " + file + ": " + unreadable.getMessage());
            }
        }
        return runs;
    }

    /** The run's file, which exists once the run has been saved. */
    Path file(ListedRun run) {
        return Objects.requireNonNull(files.computeIfAbsent(run, absent -> {
            String title =
                    URLEncoder.encode(run.title(), StandardCharsets.UTF_8).replace("*", "%2A");
            return folder.resolve(run.listed().toEpochMilli() + "-" + serial.incrementAndGet() + "-"
                    + (title.length() > LONGEST_ENCODED_TITLE ? "run" : title) + ".json");
        }));
    }

    /** Where a run's solve saves its search. The folder exists once the run has been saved. */
    Path checkpoint(ListedRun run) {
        return checkpointBeside(file(run));
    }

    private static Path checkpointBeside(Path file) {
        return file.resolveSibling(file.getFileName() + ".checkpoint");
    }

    void save(ListedRun run) {
        try {
            Files.createDirectories(folder);
            ResultFile.at(file(run)).write(run.state().result());
        } catch (IOException failure) {
            ILog.get().warn("Cannot keep the run " + run.label() + " for the next start: " + failure.getMessage());
        }
    }

    long bytes(ListedRun run) {
        return file(run).toFile().length();
    }

    void delete(ListedRun run) {
        checkpoint(run).toFile().delete();
        file(run).toFile().delete();
        files.remove(run);
    }
}
