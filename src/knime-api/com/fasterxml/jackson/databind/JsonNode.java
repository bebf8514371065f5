package com.fasterxml.jackson.databind;

public abstract class JsonNode {
  protected JsonNode() {}

  public abstract JsonNode path(String field);

  public final boolean isNull() {
    throw new UnsupportedOperationException();
  }
}
