import type { Feedback } from "../../shared/protocol/messages.js";
import type { Principal, PrincipalSeat } from "../../shared/protocol/parties.js";
import type { PrincipalFactory } from "../../shared/strategy/strategy.js";
import type { Service } from "../../shared/wire/dispatcher.js";

/**
 * A principal who is a program is cheaper to await than to block on. So she brings her own seat and
 * her own service, and `create` is left for an agent's copies of her.
 */
export interface SeatedPrincipalFactory extends PrincipalFactory {
  readonly newSeat?: () => PrincipalSeat;
  readonly openService?: Service["open"];
}

/** Seats a principal in this process, for one run. */
export function seatPrincipal(factory: SeatedPrincipalFactory): PrincipalSeat {
  const { spec, anytime, create, newSeat } = factory;
  if (newSeat) return newSeat();
  let principal: Principal;
  const informed = (feedback: Feedback | null): Principal => {
    if (feedback !== null) principal.observe(feedback);
    return principal;
  };
  return {
    introduce: () => ({ spec, anytime }),
    open: (setup) => void (principal = create(setup)),
    commit: (feedback) => informed(feedback).commit(),
    close: (feedback, rounds) => informed(feedback).summary?.(rounds) ?? {},
  };
}
