package com.fasterxml.jackson.databind.node;

import com.fasterxml.jackson.databind.JsonNode;

public class ObjectNode extends JsonNode {
  private ObjectNode() {}

  @Override
  public JsonNode path(String field) {
    throw new UnsupportedOperationException();
  }

  public ObjectNode put(String field, int value) {
    throw new UnsupportedOperationException();
  }

  public ObjectNode put(String field, boolean value) {
    throw new UnsupportedOperationException();
  }

  public JsonNode remove(String field) {
    throw new UnsupportedOperationException();
  }
}
