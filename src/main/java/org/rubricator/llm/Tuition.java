package org.rubricator.llm;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.Map;
import org.rubricator.llm.service.Prompt;
import org.rubricator.markup.Origin;
import org.rubricator.markup.Span;
import org.rubricator.markup.XmlDocument;
import org.rubricator.profile.Kind;
import org.rubricator.profile.Profile;
import org.rubricator.profile.Task;
import org.rubricator.reading.TextReader;
import org.rubricator.web.Json;

/**
 * Writes chats for fine-tuning: what this stage would ask about a passage, and the right answer.
 */
public final class Tuition {
  private final Vocabulary vocabulary;
  private final Prompts prompts;
  private final boolean ofWords;

  /** A tag of the editors'. */
  public record Tag(Span span, Kind kind, Map<String, String> attributes) {}

  public Tuition(Profile profile) {
    vocabulary = new Vocabulary(profile);
    ofWords = profile.task() == Task.WORDS;
    LlmOptions usual =
        new LlmOptions(
            Template.shipped(profile.task()),
            "",
            Voting.MAJORITY,
            false,
            LlmOptions.USUAL_CHUNK,
            0);
    prompts =
        new Prompts(
            new TextReader(XmlDocument.parse("<TEI/>", Origin.unsaved()), profile.roles()),
            vocabulary,
            usual,
            new Examples(),
            List.of());
  }

  public ArrayNode messages(String text, List<Tag> tags) {
    List<Examples.Tag> shown =
        tags.stream()
            .filter(tag -> !ofWords || tag.kind().element().equals("w"))
            .map(
                tag ->
                    new Examples.Tag(
                        tag.span().start(),
                        tag.span().end(),
                        tag.kind(),
                        Examples.teachable(tag.kind(), tag.attributes()),
                        true))
            .toList();
    Examples.Example example = new Examples.Example(null, text, shown, 0);
    Prompt prompt =
        ofWords
            ? prompts.filled(
                WordQuestions.FORMAT,
                "",
                List.of(
                    WordQuestions.passage(
                        1,
                        text,
                        shown.stream()
                            .map(tag -> text.substring(tag.start(), tag.end()))
                            .toList())),
                null)
            : prompts.filled(
                AnswerForm.SPANS.instructions(),
                "",
                List.of(Json.object().put("id", 1).put("text", text).toString()),
                null);
    ArrayNode messages = Json.object().putArray("messages");
    prompt.addTurns(messages, true);
    messages
        .addObject()
        .put("role", "assistant")
        .put(
            "content",
            ofWords ? WordQuestions.shown(example) : AnswerForm.SPANS.show(example, vocabulary));
    return messages;
  }
}
