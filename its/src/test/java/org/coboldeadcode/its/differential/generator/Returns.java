package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.its.differential.runner.Meaning;

/** The PERFORMs that are waiting to return, in one call of a program. */
interface Returns {
  int FALL_THROUGH = -1;

  /** Starts a PERFORM. Returns false when there is no room for another. */
  boolean begin(int lastProcedure, int returnPoint);

  /** Where control goes at the end of a procedure: a return point, or {@link #FALL_THROUGH}. */
  int atEndOf(int procedure);

  static Returns under(Meaning meaning) {
    return meaning == Meaning.IBM ? new Armed() : new Stack(meaning == Meaning.OSVS);
  }

  final class Stack implements Returns {
    /** GnuCOBOL has room for 255, and does not check. */
    private static final int DEEPEST = 100;

    private record Frame(int lastProcedure, int returnPoint) {}

    private final List<Frame> frames = new ArrayList<>();
    private final boolean anyFrame;

    private Stack(boolean anyFrame) {
      this.anyFrame = anyFrame;
    }

    @Override
    public boolean begin(int lastProcedure, int returnPoint) {
      frames.add(new Frame(lastProcedure, returnPoint));
      return frames.size() < DEEPEST;
    }

    @Override
    public int atEndOf(int procedure) {
      int outermost = anyFrame ? 0 : Math.max(0, frames.size() - 1);
      for (int i = frames.size() - 1; i >= outermost; i--) {
        Frame frame = frames.get(i);
        if (frame.lastProcedure() == procedure) {
          frames.subList(i, frames.size()).clear();
          return frame.returnPoint();
        }
      }
      return FALL_THROUGH;
    }
  }

  /** Each end has one return point. A PERFORM saves the one it replaces, and puts it back. */
  final class Armed implements Returns {
    private final Map<Integer, Integer> armed = new HashMap<>();
    private final Map<Integer, Integer> saved = new HashMap<>();

    @Override
    public boolean begin(int lastProcedure, int returnPoint) {
      saved.put(returnPoint, armed.getOrDefault(lastProcedure, FALL_THROUGH));
      armed.put(lastProcedure, returnPoint);
      return true;
    }

    @Override
    public int atEndOf(int procedure) {
      int returnPoint = armed.getOrDefault(procedure, FALL_THROUGH);
      armed.put(procedure, saved.getOrDefault(returnPoint, FALL_THROUGH));
      return returnPoint;
    }
  }
}
