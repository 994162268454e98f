import { cell } from "./cell.ts";

const { PI, sqrt } = Math;

cell("rope-reeving", ({ example, gives, fails }) => {
  example({ F: 25e3 / 0.99 });
  gives("G = 228 kN, i = 2, z = 2, eta = 99 %", { F: 57575.76 });
  fails("G = 228 kN, i = 2, z = 2, eta = 99", "efficiency_ok");
});

cell("wire-rope", ({ example, gives, fails }) => {
  example({ F_break: 149529.6, S: 5.981184, d_req: 0.016 * sqrt(5 / 5.981184) });
  const rope = "F = 57575.76 N, d = 28 mm, R = 1568 MPa, K = 0.3083, S_req = 6.6";
  gives(`${rope}, tolerance = 0.5 %`, { F_break: 378996.9, S: 6.582578, d_req: 0.02803703 });
  fails(rope, "strength_ok");
});

cell("rope-stiffness", ({ example, gives }) => {
  const k = (110e9 * 0.48 * PI * 0.008 ** 2) / 20;
  example({ k, k_drum: k / 25 });
  gives("d = 28 mm, l = 37.717 m, R_drum = 275 mm, E = 200 GPa, k_fill = 1", { k: 3265117, k_drum: 246924.5 });
});

cell("sling", ({ example, gives, fails }) => {
  example({ F: 39e3 / sqrt(3), G_max: (25e3 * sqrt(3)) / 1.3 });
  const lift = "G = 13724.19 N, z = 4, F_break = 51.85 kN, S_req = 8";
  gives(`${lift}, alpha = 45 deg`, { F: 6307.904, S: 8.219846, G_max: 1437.446 * 9.81 });
  fails(`${lift}, alpha = 30 deg`, "strength_ok");
  fails(`${lift}, alpha = 20 deg`, "angle_ok");
});

cell("travel-resistance", ({ example, gives }) => {
  const torque = 400e3 * (0.015 * 0.06 + 0.0008);
  example({ F: (1.5 * torque) / 0.315 });
  gives("G = 1480 kN, D = 1 m, d = 22 cm, mu = 0.12 cm, K_flange = 1.8, slope = 0.0015", { w: 0.0057, F: 17404.8 });
});

cell("travel-drive", ({ example, gives, fails }) => {
  const F_start = 3240 + (0.18 * 400e3) / 9.81;
  example({ P_steady: 4320 / 0.85, P_req: (F_start * 4) / 3 / 0.85 / 1.5 });
  const crane = "F = 4735.667 N, G = 506101.8 N, v = 67.8 m/min, eta = 0.85";
  gives(`${crane}, a = 0.1 m/s^2, P_motor = 13 kW`, { F_inertia: 6190.848, P_req: 9683.892 });
  gives(`${crane}, a = 0 m/s^2, P_motor = 13 kW`, { P_req: (4735.667 * 1.13) / 0.85 });
  fails(`${crane}, a = 0.1 m/s^2, P_motor = 9 kW`, "power_ok");
});

cell("travel-brake", ({ example, gives, fails }) => {
  example({ T: (((0.36 * 400e3) / 9.81 - 2160) * 0.315 * 0.85) / 24, s: 16 / 9 / 0.6 });
  const crane = `G = 506101.8 N, v = 61.57522 m/min, F_friction = 3976.514 N/1.1, F_slope = 759.1527 N,
    D = 700 mm, i = 25, eta = 0.85, F_grip = 24.942 kN`;
  gives(`${crane}, a = 0.15 m/s^2`, { F: 6430.412, T: 76.5219, s: 3.510655 });
  fails(`${crane}, a = 0.6 m/s^2`, "grip_ok");
});
