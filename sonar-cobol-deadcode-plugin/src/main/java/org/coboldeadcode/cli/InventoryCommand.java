package org.coboldeadcode.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import org.coboldeadcode.inquiry.Inventory;
import org.coboldeadcode.inquiry.InventoryWriter;
import org.coboldeadcode.inquiry.ProgramProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "inventory",
    description =
        "List each member: its size, dead share, form, users, and what it names but lacks.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cobol-deadcode inventory .",
      "  cobol-deadcode inventory --format csv -o members.csv src copy jcl"
    })
final class InventoryCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin TableOptions table;
  @Mixin ReadingOptions source;

  @Override
  public Integer call() throws IOException {
    Map<String, ProgramProfile> profiles = new ConcurrentHashMap<>();
    InquiryScan inquiry =
        InquiryScan.of(table.paths, source, main.terminal(), ProgramProfile.gatherInto(profiles));
    Inventory inventory = new Inventory(inquiry.analyzer(), inquiry.survey(), profiles);
    return inquiry.answer(table.output, out -> InventoryWriter.write(inventory, table.format, out));
  }
}
