package org.rubricator.eclipse;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.rubricator.editor.Omission;

/** Shows the last run's summary, and what it left undone with line and reason. */
@SuppressWarnings("NullAway.Init") // The widgets are made in createPartControl.
public final class ReportView extends ViewPart {
  static final String ID = "org.rubricator.eclipse.report";

  private Label summary;
  private TableViewer notices;
  private @Nullable OpenDocument open;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.swtDefaults().applyTo(parent);
    summary = new Label(parent, SWT.WRAP);
    summary.setText(Messages.get("report.empty"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);

    Composite frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    TableColumnLayout widths = new TableColumnLayout();
    frame.setLayout(widths);
    notices = new TableViewer(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    notices.setContentProvider(ArrayContentProvider.getInstance());
    notices.getTable().setHeaderVisible(true);
    addColumn(
        widths, "report.line", 1, notice -> notice.line() > 0 ? String.valueOf(notice.line()) : "");
    addColumn(widths, "report.reason", 20, Omission::message);
    ColumnViewerToolTipSupport.enableFor(notices);
    notices.addOpenListener(event -> showSelected());
  }

  private void addColumn(
      TableColumnLayout widths, String key, int weight, Function<Omission, String> cell) {
    TableViewerColumn column = new TableViewerColumn(notices, SWT.LEFT);
    column.getColumn().setText(Messages.get(key));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return cell.apply((Omission) row);
          }

          @Override
          public @Nullable String getToolTipText(Object row) {
            return getText(row).isEmpty() ? null : getText(row);
          }
        });
    widths.setColumnData(column.getColumn(), new ColumnWeightData(weight, 50));
  }

  void show(OpenDocument document, String outcome, List<Omission> omissions) {
    open = document;
    summary.setText(
        LegacyActionTools.escapeMnemonics(
            Messages.get("report.summary", document.name(), outcome)));
    notices.setInput(omissions);
    summary.getParent().layout();
  }

  private void showSelected() {
    if (notices.getStructuredSelection().getFirstElement() instanceof Omission notice
        && notice.line() > 0
        && open != null
        && open.isOpen()) {
      open.showLine(notice.line());
    }
  }

  @Override
  public void setFocus() {
    notices.getControl().setFocus();
  }
}
