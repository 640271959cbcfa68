package basil.frontend.syntax.basil;

import static org.assertj.core.api.Assertions.assertThat;

import basil.frontend.source.Diagnostics;
import basil.frontend.source.Source;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a<>b!=c==d<=e      | NAME NOT_EQUAL NAME NOT_EQUAL NAME EQUAL_EQUAL NAME LESS_EQUAL NAME
            remark rem ark     | NAME
            x.rem              | NAME DOT NAME
            wHiLe wend to$     | WHILE NAME NAME
            1.5.x              | NUMBER DOT NAME
            "a#{f("}")}b#{1}"  | STRING_HEAD NAME LEFT_PAREN STRING RIGHT_PAREN STRING_MIDDLE NUMBER STRING_TAIL
            """)
    void kinds(String text, String kinds) {
        assertThat(tokens(text)).map(token -> token.kind().name()).containsExactly(kinds.split(" "));
    }

    @Test
    void aWholeNumberIsAnIntWhileItFits() {
        assertThat(tokens("9223372036854775807 9223372036854775808 0xff 1e2 .5"))
                .map(Token::value)
                .containsExactly(Long.MAX_VALUE, 0x1p63, 255L, 100.0, 0.5);
    }

    private static List<Token> tokens(String text) {
        Diagnostics diagnostics = new Diagnostics();
        List<Token> tokens = Lexer.tokenize(new Source("a.basil", text), diagnostics);
        assertThat(diagnostics.inOrder()).isEmpty();
        return tokens.subList(0, tokens.size() - 1);
    }
}
