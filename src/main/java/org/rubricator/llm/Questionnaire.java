package org.rubricator.llm;

import java.util.List;
import org.rubricator.llm.service.Prompt;
import org.rubricator.llm.service.Service;

/** What a model is asked about some pieces, and how its answer is read. */
interface Questionnaire {
  Prompt prompt(List<Piece> batch, Service service);

  /**
   * {@code complete} is false for an answer that was cut off. What is invented is counted in the
   * usage.
   */
  Opinion read(String answer, boolean complete, List<Piece> batch, Service service, Usage usage);
}
