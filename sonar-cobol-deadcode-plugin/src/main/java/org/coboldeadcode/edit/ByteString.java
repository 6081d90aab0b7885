package org.coboldeadcode.edit;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stretch of bytes that nobody changes. It shares the array that it was cut from. */
final class ByteString {
  private final byte[] array;
  private final int from;
  private final int to;

  ByteString(byte[] array, int from, int to) {
    this.array = array;
    this.from = from;
    this.to = to;
  }

  static ByteString of(byte[] array) {
    return new ByteString(array, 0, array.length);
  }

  static ByteString of(String text, Charset charset) {
    return of(text.getBytes(charset));
  }

  int length() {
    return to - from;
  }

  ByteString first(int length) {
    return new ByteString(array, from, from + length);
  }

  boolean endsWith(ByteString end) {
    return end.length() <= length() && new ByteString(array, to - end.length(), to).equals(end);
  }

  ByteString concat(ByteString other) {
    byte[] both = Arrays.copyOfRange(array, from, to + other.length());
    System.arraycopy(other.array, other.from, both, length(), other.length());
    return of(both);
  }

  byte[] toArray() {
    return Arrays.copyOfRange(array, from, to);
  }

  String decode(Charset charset) {
    return new String(array, from, length(), charset);
  }

  void writeTo(ByteArrayOutputStream out) {
    out.write(array, from, length());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ByteString that
        && Arrays.equals(array, from, to, that.array, that.from, that.to);
  }

  @Override
  public int hashCode() {
    return ByteBuffer.wrap(array, from, length()).hashCode();
  }
}
