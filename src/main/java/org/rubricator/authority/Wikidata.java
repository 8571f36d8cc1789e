package org.rubricator.authority;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.rubricator.web.Web;
import org.rubricator.web.WebFailure;

/** Wikidata's search by label, which cannot be narrowed to persons or places. */
public record Wikidata(String address) implements Authority {
  public static final String ADDRESS = "https://www.wikidata.org/w/api.php";

  @Override
  public String name() {
    return "Wikidata";
  }

  @Override
  public List<AuthorityRecord> search(Query query, Line line) {
    String question =
        Web.encoded(
            "action",
            "wbsearchentities",
            "search",
            query.words(),
            "language",
            query.language(),
            "uselang",
            query.language(),
            "type",
            "item",
            "limit",
            "20",
            "format",
            "json");
    return Authority.each(
        line.ask(address + "?" + question, "", this::check).path("search"),
        one ->
            AuthorityRecord.of(
                one.path("concepturi").asText(),
                one.path("label").asText(),
                "",
                "",
                one.path("description").asText()));
  }

  private void check(JsonNode answer) {
    if (answer.has("error")) {
      throw new WebFailure("authority.refused", name(), answer.path("error").path("info").asText());
    }
    require(answer.has("search"));
  }
}
