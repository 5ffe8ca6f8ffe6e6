package org.pokerarena.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @ParameterizedTest
    @MethodSource("org.pokerarena.server.Manual#pages")
    void everyRelativeLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        assertThat(LINK.matcher(Manual.prose(page)).results().map(link -> URI.create(link.group(1))))
                .filteredOn(link -> !link.isAbsolute())
                .allSatisfy(link -> {
                    Path target = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
                    assertThat(target).exists();
                    if (link.getFragment() != null) {
                        assertThat(link.getFragment()).isIn(anchors(target));
                    }
                });
    }

    /** As GitHub makes them. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(Manual.prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
