package org.momip.ui.product.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * An exported package is the front of its own bundle: it calls the internal packages, and they answer in its types.
 * Apart from those calls, no package may depend on itself through others.
 */
class PackageCyclesTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.momip[a-z0-9.]*)\\.[A-Z]");

    @Test
    void packagesCanBePutInLayers() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("momip.root"), "bundles"))) {
            for (Path file : files.filter(
                            path -> path.toString().replace('\\', '/').matches(".*/src/org/momip/.*\\.java"))
                    .toList()) {
                String source = Files.readString(file);
                String own = PACKAGE.matcher(source)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
                IMPORT.matcher(source)
                        .results()
                        .map(match -> match.group(1))
                        .filter(used ->
                                !used.equals(own) && (own.contains(".internal") || !used.startsWith(own + ".internal")))
                        .forEach(uses.computeIfAbsent(own, key -> new TreeSet<>())::add);
            }
        }
        assertTrue(uses.size() > 50, "only " + uses.size() + " packages were found");
        for (int before = -1; before != uses.size(); ) {
            before = uses.size();
            uses.values().removeIf(used -> used.stream().noneMatch(uses::containsKey));
        }
        assertEquals(Map.of(), uses);
    }
}
