package org.rubricator.cli;

import java.net.URI;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rubricator.Monitor;
import picocli.CommandLine.Option;

/** The flag with which the user consents to downloads of schemas. */
final class DownloadOption {
  @Option(
      names = "--download-schemas",
      description = "Consent to fetching, once, the remote schemas that documents name.")
  boolean given;

  Monitor consent(Consumer<String> say, Tally tally, BooleanSupplier cancelled) {
    return new DeviceLine(say) {
      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public boolean mayDownload(URI schema) {
        if (given) {
          say.accept("Downloading " + schema);
        } else {
          tally.downloadDeclined();
        }
        return given;
      }
    };
  }
}
