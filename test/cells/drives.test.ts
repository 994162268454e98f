import { cell } from "./cell.ts";

const { PI, sqrt, sin, cos, hypot } = Math;

cell("drive-start", ({ example, gives, fails }) => {
  example({ t_start: PI / 2, t_brake: PI / 4 });
  gives("J = 12.54567 kg*m^2, n = 500 rpm, T_motor = 1890.761 N*m, T_load = 20.3133 N*m", { t_start: 0.3511939 });
  fails("J = 1 kg*m^2, n = 500 rpm, T_motor = 10 N*m, T_load = 20 N*m", "torque_ok");
});

cell("disc-inertia", ({ example, gives }) => {
  const m = 7850 * PI * 0.09 * 0.08;
  example({ m, J: (m * 0.09) / 2 });
  gives("d = 1.2 m, l = 0.275 m, d_i = 0.36 m", { m: 2221.755, J: 435.9083 });
});

cell("slider-crank", ({ example, gives, fails }) => {
  const [n, phi, step] = [10 * PI, PI / 6, 1e-4];
  const exact = (x) => 0.05 * (1 - cos(x)) + 0.25 - sqrt(0.25 ** 2 - (0.05 * sin(x)) ** 2);
  const [before, s, after] = [exact(phi - step), exact(phi), exact(phi + step)];
  example({ s, v: (n * (after - before)) / (2 * step), a: (n ** 2 * (after - 2 * s + before)) / step ** 2 }, 0.005);
  gives("R = 19 mm, L = 340 mm, n = 200 rpm, phi = 20 deg", {
    s: 1.207942e-3,
    v: 0.1432488,
    a: 8.18849,
    a_max: 8.800075,
    "a_at(140 deg)": -6.303594,
  });
  fails("R = 50 mm, L = 100 mm, n = 200 rpm, phi = 20 deg", "ratio_ok");
});

cell("slider-crank-torque", ({ example, gives }) => {
  example({ T: 1000 * (50 * sin(PI / 9) * (1 + 0.1 * cos(PI / 9)) + 0.05 * (99 + 5 + 65)) });
  gives(
    `F = 10 MN, R = 19 mm, lambda = 19/340, phi = 20 deg, f = 0.04,
    d_pin = 500 mm, d_main = 450 mm, d_wrist = 0 mm, arm_extra = 0.76 mm`,
    { arm_friction: 0.02031882, T: 271584.5 },
  );
});

cell("induction-motor", ({ example, gives, fails }) => {
  // The whole T circuit by its mesh equations, with no Thevenin reduction.
  const [w, R_s] = [100 * PI, 0.3];
  const [X, X_m] = [w * 0.072, w * 0.07];
  const torque = (slip) => {
    const R = 0.25 / slip;
    const current = (400 * X_m) / hypot(R_s * R - X * X + X_m * X_m, X * (R_s + R));
    return (current ** 2 * R) / (w / 2);
  };
  const curve = Array.from({ length: 10_000 }, (_, i) => torque((i + 1) / 10_000));
  example({ omega_0: 50 * PI, T_break: Math.max(...curve) });
  const motor = "U = 400 V, f = 50 Hz, p = 2, R_s = 0.3 ohm, R_r = 0.25 ohm, L_r = 2 mH, L_m = 70 mH";
  gives(`${motor}, L_s = 2 mH`, { "T(0.03)": torque(0.03), "T(1)": torque(1), "T(-0.03)": torque(-0.03) });
  gives("U = 10 kV, f = 50 Hz, p = 4, R_s = 0.412 ohm, R_r = 1.405 ohm, L_s = 41 mH, L_r = 25 mH, L_m = 0.7 H", {
    s_break: 0.07015932,
    T_break: 27857.77,
    slope: 10296.8,
  });
  fails(`${motor}, L_s = 72 mH`, "leakage_ok");
});

// Inertias of 2, 0.5 and 6 kg·m² on springs of 120 and 80 kN·m/rad.
const [sum, product] = [1420e3 / 3, 13.6e9];
const omega = [-1, 1].map((sign) => sqrt(sum / 2 + sign * sqrt(sum ** 2 / 4 - product)));
const crane =
  "J_1 = 7552.6 kg*m^2, J_2 = 94910.4 kg*m^2, J_3 = 7550 kg*m^2, k_12 = 3257203.3 N*m, k_23 = 246924.47 N*m";

cell("torsional-chain", ({ example, gives, refuses }) => {
  example({ omega, f: omega.map((w) => w / (2 * PI)) });
  gives("J = [1, 3] kg*m^2, k = [300] N*m/rad", { omega: [20] });
  gives("J = [1, 1, 1, 1, 1] kg*m^2, k = [100, 100, 100, 100] N*m/rad", {
    omega: [1, 2, 3, 4].map((i) => 20 * sin((i * PI) / 10)),
  });
  refuses("J = [1, 1, 1] kg*m^2, k = [100] N*m/rad");
});

cell("torsional-branched", ({ example, gives, fails }) => {
  // The twin motors swing against each other, or together as one of twice the size.
  const [a, b] = [100e3 * 1.25 + 200e3 * 1.125, (100e3 * 200e3 * 13) / 32];
  const [low, high] = [-1, 1].map((sign) => sqrt(a / 2 + sign * sqrt(a ** 2 / 4 - b)));
  example({ omega: [low, sqrt(25e3), high].sort((x, y) => x - y) });
  gives("J = [2, 1] kg*m^2, ends_1 = [0, 1], ends_2 = [1, 2], k = [400, 200] N*m/rad", { omega: [10, 20] });
  fails("J = [1, 1, 1, 1] kg*m^2, ends_1 = [1, 3], ends_2 = [2, 4], k = [400, 200] N*m/rad", "connected_ok");
});

cell("torsional-three-mass", ({ example, gives }) => {
  example({ omega_1: omega[0], omega_2: omega[1] });
  gives(crane, { f_1: 0.9429106, f_2: 3.434928, A_21: 0.9186135, A_31: -12.54816, A_32: 0.006045587 }, 1e-5);
});

cell("torsional-holzer", ({ example, gives }) => {
  const square = 150 ** 2;
  example({ T_res: (-6 / (120e3 * 80e3)) * square * (square ** 2 - sum * square + product) });
  gives(`omega = 15 rad/s, ${crane}`, { A_2: 0.478284, A_3: -47.76729, T_res: 6.923167e7 });
});
