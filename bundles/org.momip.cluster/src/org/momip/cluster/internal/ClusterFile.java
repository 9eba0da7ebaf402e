package org.momip.cluster.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file that a cluster's workers and callers share. Reading it looks up no name, and opens no connection. */
record ClusterFile(List<Address> addresses, Optional<Keys> keys) {
    /** A worker takes jobs this far above the port on which it is found. */
    static final int JOB_PORT_OFFSET = 100;

    private static final int MOST_BYTES = 100_000;
    private static final int LAST_PORT = 65_535 - JOB_PORT_OFFSET;
    private static final String DEFAULT_PORTS = "47500..47509";
    private static final List<String> SETTINGS = List.of("addresses", "keystore", "truststore", "password");
    private static final Pattern ADDRESS =
            Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:]+])(?::(\\d{1,5})(?:\\.\\.(\\d{1,5}))?)?");

    /** A host, and the ports of which each of its workers takes one. */
    record Address(String host, int firstPort, int lastPort) {
        /** By its spelling alone: a name could be made to lead anywhere. */
        boolean isLoopback() {
            return host.matches("127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]");
        }

        @Override
        public String toString() {
            return host + ":" + firstPort + (lastPort > firstPort ? ".." + lastPort : "");
        }
    }

    /** PKCS #12 files with one password. */
    record Keys(Path keystore, Path truststore, String password) {}

    private record Setting(String value, String place) {
        IOException fault(String cause) {
            return new IOException(place + ": " + cause);
        }
    }

    /** @throws IOException with the place and the cause, for the user */
    static ClusterFile read(Path file) throws IOException {
        Map<String, Setting> settings = settings(file);
        Setting listed = settings.getOrDefault("addresses", new Setting("127.0.0.1", file.toString()));
        List<Address> addresses = new ArrayList<>();
        for (String text : listed.value().split("[,\\s]+")) {
            addresses.add(address(text, listed));
        }
        Optional<Keys> keys = keys(file, settings);
        for (Address address : addresses) {
            if (keys.isEmpty() && !address.isLoopback()) {
                throw listed.fault(address.host()
                        + " is not a loopback address, and so needs TLS: give a keystore and its password");
            }
        }
        if (addresses.isEmpty()) {
            throw listed.fault("no address is listed");
        }
        return new ClusterFile(addresses, keys);
    }

    private static Map<String, Setting> settings(Path file) throws IOException {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new IOException(
                    "cannot read the cluster file " + file + (Files.exists(file) ? "" : ": no such file"));
        }
        if (Files.size(file) > MOST_BYTES) {
            throw new IOException(file + " is no cluster file, since it is larger than 100 kB");
        }
        byte[] bytes = Files.readAllBytes(file);
        // The marks of UTF-16 are no UTF-8.
        boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
        List<String> lines = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .replace("\ufeff", "")
                .lines()
                .map(String::strip)
                .toList();
        Map<String, Setting> settings = new HashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            String[] parts = lines.get(index).split("\\s*=\\s*", 2);
            if (lines.get(index).isEmpty() || lines.get(index).startsWith("#")) {
                continue;
            }
            Setting setting = new Setting(parts[parts.length - 1], file + ":" + (index + 1));
            if (parts.length < 2 || !SETTINGS.contains(parts[0])) {
                throw setting.fault("write NAME = VALUE, with one of the names " + String.join(", ", SETTINGS));
            }
            if (settings.put(parts[0], setting) != null) {
                throw setting.fault(parts[0] + " is given twice");
            }
        }
        return settings;
    }

    private static Address address(String text, Setting setting) throws IOException {
        Matcher form = ADDRESS.matcher(text);
        if (!form.matches()) {
            throw setting.fault("'" + text + "' is not an address such as 127.0.0.1:" + DEFAULT_PORTS);
        }
        if (form.group(2) == null) {
            return address(text + ":" + DEFAULT_PORTS, setting);
        }
        int first = Integer.parseInt(form.group(2));
        int last = form.group(3) == null ? first : Integer.parseInt(form.group(3));
        if (first < 1024 || last > LAST_PORT || last < first || last - first >= JOB_PORT_OFFSET) {
            throw setting.fault("the ports of " + text + " must ascend, lie from 1024 to " + LAST_PORT
                    + ", and be at most " + JOB_PORT_OFFSET);
        }
        return new Address(form.group(1).equalsIgnoreCase("localhost") ? "127.0.0.1" : form.group(1), first, last);
    }

    private static Optional<Keys> keys(Path file, Map<String, Setting> settings) throws IOException {
        Setting keystore = settings.get("keystore");
        Setting password = settings.get("password");
        if (keystore == null && password == null && !settings.containsKey("truststore")) {
            return Optional.empty();
        }
        if (keystore == null || password == null) {
            throw new IOException(file + ": TLS needs both a keystore and its password");
        }
        return Optional.of(new Keys(
                store(file, keystore, password),
                store(file, settings.getOrDefault("truststore", keystore), password),
                password.value()));
    }

    private static Path store(Path file, Setting name, Setting password) throws IOException {
        try (InputStream in = Files.newInputStream(file.resolveSibling(name.value()))) {
            KeyStore.getInstance("PKCS12").load(in, password.value().toCharArray());
            return file.resolveSibling(name.value());
        } catch (IOException | GeneralSecurityException | InvalidPathException unreadable) {
            throw name.fault("cannot open " + name.value() + ": "
                    + (unreadable instanceof NoSuchFileException
                            ? "no such file"
                            : "it is no PKCS #12 file with this password"));
        }
    }
}
