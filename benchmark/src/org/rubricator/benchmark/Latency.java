package org.rubricator.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rubricator.AnnotationRequest;
import org.rubricator.Annotator;
import org.rubricator.Settings;

/** Times selections in a JVM that has not run Rubricator before. */
final class Latency {
  private static final int WARM_UP = 30;

  private final String book;
  private final Path location;
  private final Path schema;
  private Annotator annotator;

  private Latency(Path location, Path schema) throws IOException {
    this.book = Files.readString(location);
    this.location = location;
    this.schema = schema;
  }

  /** Takes the book, its selections, the schema, and whether to go on after the first use. */
  public static void main(String[] arguments) throws IOException {
    Latency latency = new Latency(Path.of(arguments[0]), Path.of(arguments[2]));
    List<String> selections = Files.readAllLines(Path.of(arguments[1]));
    print("first use", latency.annotate(selections.get(0)));
    if (Boolean.parseBoolean(arguments[3])) {
      List<Cost> warm =
          selections.stream().map(latency::annotate).toList().subList(WARM_UP, selections.size());
      print("warm, median", Cost.percentile(warm, 50));
      print("warm, 95th percentile", Cost.percentile(warm, 95));
    }
  }

  private Cost annotate(String selection) {
    int[] offsets = Stream.of(selection.split(" ")).mapToInt(Integer::parseInt).toArray();
    // Users edit between selections, so no two requests have the same text.
    String text = book + "<!-- " + selection + " -->";
    return Cost.of(
        () -> {
          if (annotator == null) {
            annotator = new Annotator(Settings.none().withSchema(schema));
          }
          AnnotationRequest request = AnnotationRequest.ofText(text).withLocation(location);
          return annotator
              .annotate(request.withSelection(offsets[0], offsets[1]))
              .suggestions()
              .size();
        });
  }

  private static void print(String label, Cost cost) {
    System.out.printf(
        "%-22s%,7.0f ms wall%,7.0f ms CPU%5d tags%n",
        label, cost.wall() * 1000, cost.cpu() * 1000, cost.tags());
  }
}
