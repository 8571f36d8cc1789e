package org.rubricator;

/**
 * What language models were asked for one document.
 *
 * @param requests those that a service answered
 * @param cached the answers that came from the cache instead
 * @param invented the spans that were dropped, since their words or their element do not exist
 */
public record LlmUsage(
    long requests, long cached, long inputTokens, long outputTokens, long invented) {
  public static final LlmUsage NONE = new LlmUsage(0, 0, 0, 0, 0);

  public LlmUsage plus(LlmUsage other) {
    return new LlmUsage(
        requests + other.requests,
        cached + other.cached,
        inputTokens + other.inputTokens,
        outputTokens + other.outputTokens,
        invented + other.invented);
  }
}
