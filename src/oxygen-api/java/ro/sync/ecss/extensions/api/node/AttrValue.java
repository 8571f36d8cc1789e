package ro.sync.ecss.extensions.api.node;

public class AttrValue {
  private final String value;
  private final boolean specified;

  public AttrValue(String value) {
    this(value, value, true);
  }

  public AttrValue(String value, String rawValue, boolean specified) {
    this.value = value;
    this.specified = specified;
  }

  public String getValue() {
    return value;
  }

  public boolean isSpecified() {
    return specified;
  }
}
