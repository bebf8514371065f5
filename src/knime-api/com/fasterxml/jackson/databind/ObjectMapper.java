package com.fasterxml.jackson.databind;

import com.fasterxml.jackson.core.JsonProcessingException;

public class ObjectMapper {
  public ObjectMapper() {}

  public JsonNode readTree(String text) throws JsonProcessingException {
    throw new UnsupportedOperationException();
  }
}
