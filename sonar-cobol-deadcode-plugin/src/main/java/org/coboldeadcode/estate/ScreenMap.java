package org.coboldeadcode.estate;

import java.util.List;
import org.apiguardian.api.API;

/** The mapset of a BMS map, and the lines of the DFHMDI and DFHMDF macros that define it. */
@API(status = API.Status.INTERNAL)
public record ScreenMap(String mapset, List<Integer> codeLines) {
  public ScreenMap {
    codeLines = List.copyOf(codeLines);
  }
}
