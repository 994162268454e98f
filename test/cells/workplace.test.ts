import { cell } from "./cell.ts";

const { sqrt, log10 } = Math;

cell("radiation-shield", ({ example, gives, fails }) => {
  const gap = (a, b) => 1 / a + 1 / b - 1;
  const black = 5.670374419e-8 * (573.15 ** 4 - 298.15 ** 4);
  example({ q_bare: black / gap(0.8, 0.9), q: black / (gap(0.8, 0.07) + gap(0.07, 0.07) + gap(0.07, 0.9)) });
  fails(
    "T_1 = 700 degC, T_2 = 308.35 K, eps_1 = 0.8, eps_2 = 0.82, eps_s = 0.07, z = 1, q_allow = 140 W/m^2",
    "flux_ok",
    {
      q_bare: 34257.67,
      q: 1733.486,
    },
  );
  // Black sheets between black walls divide the flux by their number plus one.
  gives("T_1 = 1000 K, T_2 = 0 K, eps_1 = 1, eps_2 = 1, eps_s = 1, z = 10, q_allow = 5670.374419 W/m^2", { z_req: 9 });
});

cell("natural-ventilation", ({ example, gives }) => {
  const [G, rho] = [800e3 / (1005 * 12), 101325 / (287.05 * 295.15)];
  const speed = sqrt((9.81 * 12 * 12) / 307.15);
  example({ G, A_in: G / (0.64 * rho * speed) });
  const shop = "Q = 7500 kcal/s, T_in = 25 degC, T_out = 48.2524 degC, H = 21 m, z = 2, c_p = 0.24 kcal/(kg*K)";
  gives(shop, { G: 1343.947, A_in: 229.7177, A_out: 238.5073 }, 1e-5);
  gives(`${shop}, k_warm = 0.5`, { A_in: 229.7177 * sqrt(2) }, 1e-5);
});

cell("noise-level", ({ example, gives, fails, refuses }) => {
  const weighted = [61.8, 68.9, 73.4, 74.8, 75, 73.2, 69, 60.9];
  example({ L_A: 10 * log10(weighted.reduce((sum, level) => sum + 10 ** (level / 10), 0)) });
  gives("L = [95, 87, 82, 78, 75, 73, 71, 69] dB, L_allow = 85 dB", { L_A: 81.81575 });
  fails("L = [95, 87, 82, 78, 75, 73, 71, 69] dB, L_allow = 80 dB", "level_ok");
  refuses("L = [95, 87, 82] dB, L_allow = 80 dB");
});

const YEAR = 365.25 * 86400;

cell("payback", ({ example, gives, fails, refuses }) => {
  example({ t: (10 / 3) * YEAR });
  gives("investment = 2496000 UAH, gain = 684502.2 UAH/year", { t: 3.646446 * YEAR });
  gives("investment = 1200 USD, gain = 100 USD/month", { t: YEAR });
  fails("investment = 1200 EUR, gain = -100 EUR/year", "gain_ok");
  refuses("investment = 1200 USD, gain = 100 EUR/year");
});

cell("payback-discounted", ({ example, gives, fails }) => {
  const gains = Array.from({ length: 10 }, (_, i) => 18000 / 1.08 ** (i + 1));
  example({ NPV: gains.reduce((sum, gain) => sum + gain, -60000) });
  gives("investment = 2100 UAH, gain = 1210 UAH/year, rate = 10 %, life = 5 year", { t: 2 * YEAR });
  gives("investment = 300 USD, gain = 100 USD/year, rate = 0 %, life = 5 year", { t: 3 * YEAR, NPV: 200 });
  fails("investment = 2100 EUR, gain = 1210 EUR/year, rate = 10 %, life = 1 year", "worth_ok", { NPV: -1000 });
});
