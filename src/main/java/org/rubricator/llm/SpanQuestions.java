package org.rubricator.llm;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rubricator.llm.service.Prompt;
import org.rubricator.llm.service.Service;

/** Asks for the spans of a profile. */
record SpanQuestions(Prompts prompts, Vocabulary vocabulary) implements Questionnaire {
  @Override
  public Prompt prompt(List<Piece> batch, Service service) {
    return prompts.of(batch, service);
  }

  @Override
  public Opinion read(
      String text, boolean complete, List<Piece> batch, Service service, Usage usage) {
    if (AnswerForm.of(service) == AnswerForm.SPANS) {
      SpanAnswer answer = SpanAnswer.read(text, vocabulary);
      Locator locator = new Locator(batch, answer.claims(), vocabulary);
      usage.invented.add(locator.invented());
      return new Opinion(
          locator.located(), complete && answer.whole() ? Set.copyOf(batch) : Set.of(), Map.of());
    }
    InlineAnswer answer = new InlineAnswer(text, complete, batch, vocabulary);
    usage.invented.add(answer.invented());
    return new Opinion(answer.located(), answer.answered(), Map.of());
  }
}
