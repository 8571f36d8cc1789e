package org.rubricator.oxygen;

import java.awt.event.ActionEvent;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.rubricator.editor.Engine;
import org.rubricator.editor.MemoryPicker;
import org.rubricator.editor.Snapshot;
import org.rubricator.editor.Texts;
import org.rubricator.swing.PickerDialog;
import ro.sync.ecss.extensions.api.AuthorAccess;
import ro.sync.exml.workspace.api.editor.page.text.WSTextEditorPage;
import ro.sync.exml.workspace.api.standalone.StandalonePluginWorkspace;
import ro.sync.exml.workspace.api.standalone.actions.MenusAndToolbarsContributorCustomizer;

/** The actions, in the pop-up menus of both modes and in Oxygen's table of shortcuts. */
final class Menus extends MenusAndToolbarsContributorCustomizer {
  private static final String SHORTCUT = "M1 M3 R";

  private final StandalonePluginWorkspace workspace;
  private final OpenPages pages;
  private final Jobs jobs;
  private final Texts texts;
  private final List<Action> actions = new ArrayList<>();

  Menus(
      StandalonePluginWorkspace workspace,
      OpenPages pages,
      ReviewView view,
      Jobs jobs,
      Engine engine) {
    this.workspace = workspace;
    this.pages = pages;
    this.jobs = jobs;
    this.texts = engine.texts();
    add("annotateSelection", SHORTCUT, this::annotateSelection);
    add(
        "annotateDocument",
        null,
        () -> onCurrent(open -> jobs.start(open, Snapshot::whole, false)));
    add("annotateFolder", null, () -> onCurrent(jobs::annotateFolder));
    add(
        "tagOthers",
        null,
        () ->
            onCurrent(
                open -> {
                  view.open(true);
                  open.review().tagOthersAtCaret();
                }));
    add(
        "linkSelection",
        null,
        () -> onCurrent(open -> jobs.start(open, UnaryOperator.identity(), true)));
    add(
        "chooseLink",
        null,
        () ->
            onCurrent(
                open -> {
                  view.open(true);
                  open.review().chooseLinkAtCaret();
                }));
    add("review", null, () -> view.open(true));
    add("learn", null, () -> onCurrent(jobs::learn));
    add(
        "memory",
        null,
        () ->
            onCurrent(
                open ->
                    new PickerDialog(
                            (java.awt.Component) workspace.getParentFrame(),
                            new MemoryPicker(engine, open.page().snapshot()),
                            texts)
                        .show()));
  }

  void annotateSelection() {
    onCurrent(open -> jobs.start(open, UnaryOperator.identity(), false));
  }

  private void onCurrent(Consumer<OpenPage> action) {
    pages
        .current()
        .ifPresentOrElse(action, () -> workspace.showStatusMessage(texts.get("oxygen.noPage")));
  }

  @SuppressWarnings("serial")
  private void add(String name, @Nullable String shortcut, Runnable work) {
    Action action =
        new AbstractAction(texts.get("action." + name)) {
          @Override
          public void actionPerformed(ActionEvent event) {
            work.run();
          }
        };
    actions.add(action);
    workspace.getActionsProvider().registerAction("Rubricator/" + name, action, shortcut);
  }

  @Override
  public void customizeAuthorPopUpMenu(JPopupMenu menu, AuthorAccess access) {
    extend(menu, access.getEditorAccess().getEditorLocation());
  }

  @Override
  public void customizeTextPopUpMenu(JPopupMenu menu, WSTextEditorPage page) {
    if (page.getParentEditor() != null) {
      extend(menu, page.getParentEditor().getEditorLocation());
    }
  }

  // Dialogs and side views have editors too, and the actions work on the current one.
  private void extend(JPopupMenu menu, @Nullable URL location) {
    if (location != null && pages.current().filter(open -> open.isAt(location)).isPresent()) {
      menu.addSeparator();
      actions.forEach(menu::add);
    }
  }
}
