package ro.sync.exml.workspace.api.standalone;

import javax.swing.Icon;
import javax.swing.JComponent;

public class ViewInfo {
  private final String id;
  private JComponent component;
  private String title;
  private Icon icon;

  public ViewInfo(String id, JComponent component, String title, Icon icon) {
    this.id = id;
    this.component = component;
    this.title = title;
    this.icon = icon;
  }

  public String getViewID() {
    return id;
  }

  public JComponent getComponent() {
    return component;
  }

  public void setComponent(JComponent component) {
    this.component = component;
  }

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public Icon getIcon() {
    return icon;
  }

  public void setIcon(Icon icon) {
    this.icon = icon;
  }
}
