<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.subseq.feature" label="Subseq" version="@VERSION@" provider-name="Subseq">
  <description>Nodes that find what DNA, protein and gene-order sequences share: under motifs to keep or avoid, with limits on repetition, on run-length data, as tandem repeats, and across whole families.</description>
  <copyright>Copyright 2026 The Subseq maintainers</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Subseq is under the Apache License, Version 2.0. It embeds picocli, fastexcel, nanojson, Aalto XML and Apache Commons Compress, IO and Lang (Apache License, Version 2.0), FastCSV (MIT License), D3 (ISC and BSD 3-Clause Licenses), the Stax2 API (BSD 2-Clause License) and XZ for Java (BSD Zero Clause License). The terms are in the files LICENSE and NOTICE of this feature.</license>
  <requires>
    <import plugin="org.knime.core" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.core.ui" version="5.8.0" match="compatible"/>
    <import plugin="org.knime.filehandling.core" version="5.6.0" match="compatible"/>
  </requires>
  <plugin id="org.subseq" version="@VERSION@" unpack="false"/>
</feature>
