package org.subseq.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.osgi.framework.FrameworkUtil;

/** What KNIME's node repository shows, and what other bundles see. */
class RegistryTest extends InWorkflow {
  @Test
  void everyNodeIsInOneCommunityCategory() {
    var nodes =
        Arrays.stream(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.knime.workbench.repository.nodes"))
            .filter(element -> element.getContributor().getName().equals("org.subseq"))
            .toList();
    assertThat(nodes)
        .extracting(node -> node.getAttribute("factory-class"))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Node.values()).map(node -> node.factory).toList());
    assertThat(nodes)
        .extracting(node -> node.getAttribute("category-path"))
        .containsOnly("/community/subseq");
    assertThat(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.knime.workbench.repository.categories"))
        .extracting(
            category -> category.getAttribute("path") + " " + category.getAttribute("level-id"))
        .contains("/ community", "/community subseq");
  }

  @ParameterizedTest
  @EnumSource
  void hasANameAnIconKeywordsAndAValidDescription(Node node) throws Exception {
    NodeFactory<?> factory = node.fromRegistry();
    assertThat(factory.getNodeName()).isEqualTo(node.title);
    assertThat(factory.getKeywords()).contains(node.keyword);
    assertThat(factory.getIcon().getPath()).endsWith("/icons/" + node.command() + ".png");
    BufferedImage icon = ImageIO.read(factory.getIcon());
    assertThat(icon.getWidth() + "x" + icon.getHeight()).isEqualTo("16x16");

    // KNIME reports a coding problem at each new node if its views differ from the description's.
    var made =
        new org.knime.core.node.Node(
            NodeFactoryProvider.getInstance().getNodeFactory(node.factory).orElseThrow());
    assertThat(made.getNrViews()).isEqualTo(1);
    assertThat(node.description().xmlText()).containsOnlyOnce("view index=");

    var faults = new ArrayList<XmlError>();
    XmlObject typed = node.description();
    assertThat(typed.xmlText()).contains("Example.", "option name=");
    assertThat(typed.schemaType().isNoType()).isFalse();
    typed.validate(new XmlOptions().setErrorListener(faults));
    // KNIME itself adds osgi-info, after it has validated the description.
    assertThat(faults).allMatch(fault -> fault.getMessage().contains("osgi-info"));
  }

  @Test
  void otherBundlesSeeTheSolversButNoEmbeddedLibrary() throws Exception {
    var tests = FrameworkUtil.getBundle(getClass());
    assertThat(FrameworkUtil.getBundle(tests.loadClass("org.subseq.solver.lcs.Lcs")))
        .isEqualTo(Platform.getBundle("org.subseq"));
    for (String hidden :
        new String[] {
          "org.subseq.embedded.picocli.CommandLine", "org.subseq.operation.Operation"
        }) {
      assertThat(Platform.getBundle("org.subseq").loadClass(hidden)).isNotNull();
      assertThatThrownBy(() -> tests.loadClass(hidden)).isInstanceOf(ClassNotFoundException.class);
    }
  }
}
