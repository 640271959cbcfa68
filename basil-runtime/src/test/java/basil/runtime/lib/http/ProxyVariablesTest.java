package basil.runtime.lib.http;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProxyVariablesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HTTP_PROXY=http://p:3128                | http://a.test/     | p:3128
            HTTP_PROXY=p:1 http_proxy=q             | http://a.test/     | q:80
            HTTP_PROXY=p:1                          | https://a.test/    | direct
            HTTPS_PROXY=p:1                         | HTTPS://a.test/    | p:1
            HTTP_PROXY=p:1                          | http://127.0.0.1/  | direct
            HTTP_PROXY=p:1 NO_PROXY=b.test,.a.test  | http://x.A.test/   | direct
            HTTP_PROXY=p:1 NO_PROXY=a.test          | http://nota.test/  | p:1
            HTTP_PROXY=p:1 no_proxy=*               | http://a.test/     | direct
            HTTP_PROXY=p:1 REQUEST_METHOD=GET       | http://a.test/     | direct
            HTTPS_PROXY=p:1 REQUEST_METHOD=GET      | https://a.test/    | p:1
            """)
    void theVariablesChooseAProxy(String variables, String url, String chosen) throws IOException {
        InetSocketAddress proxy = proxyFor(variables, url);
        assertThat(proxy == null ? "direct" : proxy.getHostString() + ":" + proxy.getPort())
                .isEqualTo(chosen);
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://me:secret@p:1", "socks5://p:1", "p:99999", "http://"})
    void anUnusableProxyIsNotPassedBy(String proxy) {
        assertThatThrownBy(() -> proxyFor("HTTP_PROXY=" + proxy, "http://a.test/"))
                .hasMessage("HTTP_PROXY must have the form http://host:port, without a name or password");
    }

    private static InetSocketAddress proxyFor(String variables, String url) throws IOException {
        Map<String, String> values = Arrays.stream(variables.split(" ", 0))
                .map(pair -> pair.split("=", 2))
                .collect(toMap(pair -> pair[0], pair -> pair[1]));
        try (Context context = Context.builder().environment(values).build()) {
            return new ProxyVariables(Environment.of(context)).proxyFor(URI.create(url));
        }
    }
}
