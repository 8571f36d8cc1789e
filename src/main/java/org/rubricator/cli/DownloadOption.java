package org.rubricator.cli;

import java.net.URI;
import org.rubricator.Monitor;
import picocli.CommandLine.Option;

/** The flag with which the user consents to downloads of schemas. */
final class DownloadOption {
  @Option(
      names = "--download-schemas",
      description = "Consent to fetching, once, the remote schemas that documents name.")
  boolean given;

  Monitor consent(Terminal terminal, Tally tally) {
    return new DeviceLine(terminal::say) {
      @Override
      public boolean mayDownload(URI schema) {
        if (given) {
          terminal.say("Downloading " + schema);
        } else {
          tally.downloadDeclined();
        }
        return given;
      }
    };
  }
}
