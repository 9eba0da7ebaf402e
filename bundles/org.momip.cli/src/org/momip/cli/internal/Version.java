package org.momip.cli.internal;

import org.momip.core.internal.text.ProductVersion;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version}. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"momip " + ProductVersion.get()};
    }
}
