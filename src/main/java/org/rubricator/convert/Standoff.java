package org.rubricator.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rubricator.input.DataNode;
import org.rubricator.llm.Tuition;
import org.rubricator.markup.Escaping;
import org.rubricator.markup.Name;
import org.rubricator.profile.Profile;

/** Passages with their spans as JSON, whole or one on each line. Offsets count code points. */
final class Standoff {
  private static final int VERSION = 1;

  private Standoff() {}

  static String write(List<Block> blocks) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("version", VERSION);
    root.putArray("passages").addAll(blocks.stream().map(Standoff::json).toList());
    return root.toPrettyString() + "\n";
  }

  /**
   * Each line also has the chat in which the LLM stage would ask about its passage, with the right
   * answer.
   */
  static String writeLines(List<Block> blocks, Profile profile) {
    Tuition tuition = new Tuition(profile);
    StringBuilder lines = new StringBuilder();
    for (Block block : blocks) {
      List<Tuition.Tag> tags =
          block.marks().stream()
              .flatMap(
                  mark ->
                      profile
                          .kindLabelled(mark.label())
                          .map(kind -> new Tuition.Tag(mark.span(), kind, mark.attributes()))
                          .stream())
              .toList();
      lines
          .append(json(block).set("messages", tuition.messages(block.text(), tags)).toString())
          .append('\n');
    }
    return lines.toString();
  }

  private static ObjectNode json(Block block) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("text", block.text());
    ArrayNode spans = json.putArray("spans");
    for (Mark mark : block.marks()) {
      ObjectNode span =
          spans
              .addObject()
              .put("start", block.codePointsBefore(mark.start()))
              .put("end", block.codePointsBefore(mark.end()))
              .put("element", mark.element())
              .put("text", block.textOf(mark));
      mark.attributes().forEach(span.putObject("attributes")::put);
    }
    return json;
  }

  static List<Block> read(String text, String file) {
    DataNode root = DataNode.json(text, file, 1);
    root.version(VERSION);
    return root.require("passages").items().stream().map(Standoff::block).toList();
  }

  static List<Block> readLines(String text, String file) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(at -> !lines.get(at).isBlank())
        .mapToObj(at -> block(DataNode.json(lines.get(at), file, at + 1)))
        .toList();
  }

  private static Block block(DataNode passage) {
    String text = writable(passage.require("text"));
    List<Mark> marks = new ArrayList<>();
    for (DataNode span : passage.get("spans").map(DataNode::items).orElse(List.of())) {
      int start = span.require("start").integer();
      int end = span.require("end").integer();
      if (start < 0
          || end <= start
          || end > text.codePointCount(0, text.length())
          || !Name.isLocal(span.require("element").text())) {
        throw span.error("a span needs an element's name, and a start and an end within its text");
      }
      Map<String, String> attributes = new LinkedHashMap<>();
      span.get("attributes")
          .map(DataNode::entries)
          .orElse(Map.of())
          .forEach(
              (name, value) -> {
                if (name.equals("xmlns")
                    || !Name.isLocal(name.replaceFirst("^(xml|conllu):", ""))) {
                  throw value.error("\"" + name + "\" cannot be an attribute");
                }
                attributes.put(name, writable(value));
              });
      marks.add(
          new Mark(
              text.offsetByCodePoints(0, start),
              text.offsetByCodePoints(0, end),
              span.require("element").text(),
              attributes));
    }
    return new Block(text, marks);
  }

  private static String writable(DataNode value) {
    if (!Escaping.isWritable(value.text())) {
      throw value.error("XML cannot hold a control character of this text");
    }
    return value.text();
  }
}
