package basil.runtime.lib.sql.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://ann:pw@db.example.org:6432/shop      | db.example.org | 6432 | ann | pw        | shop
            jdbc:postgresql://[::1]/a%20b?user=ann          | [::1]          | 0    | ann | ''        | a b
            mysql://ann:a@b/c:d?e#f+%41%@host/shop          | host           | 0    | ann | a@b/c:d?e#f+A% | shop
            mysql://ann:1234/x@host                         | host           | 0    | ann | 1234/x    | ''
            postgres://host:5432/shop?user=a@b&password=c@d | host           | 5432 | a@b | c@d       | shop
            postgres:///shop                                | localhost      | 0    | ''  | ''        | shop
            """)
    void readsTheParts(String url, String host, int port, String user, String password, String database)
            throws SQLException {
        assertThat(ServerUrl.parse(url).address()).isEqualTo(new Address(host, port, user, password, database));
    }

    @Test
    void takesAPasswordAsLongAsAToken() throws SQLException {
        assertThat(ServerUrl.parse("postgres://ann:" + "x".repeat(200_000) + "@host")
                        .address()
                        .password())
                .hasSize(200_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgres://ann:s3cret",
                "postgres://ann:s3cret@host:port/shop",
                "postgres://ann:s3cret@host:99999/shop",
                "postgres://ann:s3cret@a,b/shop",
                "postgres://ann:1?s3cret=x@host/shop",
                "postgres://ann:s3cret@host/shop?socketFactory=Evil",
                "postgres://ann:s3cret@host/shop?sslmode=s3cret",
                "postgres://ann:s3cret@host/shop?pool_max=0"
            })
    void refusesWithoutQuoting(String url) {
        assertThatThrownBy(() -> ServerUrl.parse(url).address())
                .isInstanceOf(SQLException.class)
                .hasMessageNotContaining("s3cret");
    }
}
