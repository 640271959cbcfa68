package basil.runtime.lib.bmx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import basil.runtime.host.Context;
import basil.runtime.host.Sandbox;
import basil.runtime.lib.inspection.Descriptions;
import basil.runtime.objects.ObjectType;
import basil.runtime.objects.ObjectTypes;
import basil.runtime.value.Access;
import basil.runtime.value.BasilObject;
import basil.runtime.value.StringArray;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;

class BmxTest {
    private final Context context = Sandbox.reading("").context;

    @Test
    void bothTypesAreRegistered() {
        assertThat(ServiceLoader.load(ObjectType.class))
                .extracting(ObjectType::name)
                .contains("BMX_RIDER", "BMX_TEAM");
    }

    @Test
    void argumentsAreConvertedCountedAndOptional() {
        BasilObject rider = rider(7L, 1.9);
        assertThat(call(rider, "describe$")).isEqualTo("7 (1 yr, ) — 0W/0L, 0.0%");
        assertThatThrownBy(() -> rider("a", "b")).hasMessageStartingWith("BMX_RIDER expects a number as argument 2");
        assertThatThrownBy(() -> rider("a", 1L, "", 1L, 1L, 1L))
                .hasMessage("BMX_RIDER takes at most 5 arguments, not 6");
    }

    @Test
    void aTeamSharesItsRiders() {
        BasilObject team = new TeamType().create(context, "T");
        BasilObject late = rider("Late", 20L, "", 0L, 1L);
        assertThatThrownBy(() -> call(team, "TopRider")).hasMessageContaining("has none");
        assertThatThrownBy(() -> call(team, "AddRider", team)).hasMessageContaining("expects a BMX_RIDER");
        call(team, "AddRider", rider("Even", 20L, "", 1L, 1L));
        call(team, "AddRider", late);
        assertThat(call(team, "BottomRider")).isEqualTo(late);
        Access.setMember(late, "wins%", 9.5);
        assertThat(call(team, "TopRider")).isEqualTo(late);
        assertThat(call(team, "RemoveRider", "Even")).isEqualTo(1L);
        assertThat(((StringArray) call(team, "RiderNames$")).data()).containsExactly("Late");
        assertThat(Descriptions.text(team)).contains("  TeamWins% : Integer RW\n", "  AddRider(rider@) -> Void\n");
    }

    private BasilObject rider(Object... arguments) {
        return ObjectTypes.create(context, new RiderType(), arguments);
    }

    private static Object call(BasilObject object, String method, Object... arguments) {
        return Access.apply(Access.callee(object, method), arguments);
    }
}
