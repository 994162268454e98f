import { cell } from "./cell.ts";

const { PI, sqrt, cbrt, hypot } = Math;

cell("bearing-life", ({ example, gives, fails }) => {
  example({ L_10: 512e6 * 2 * PI, L_h: (512e6 / 750) * 60 });
  gives("C = 984 kN, P = 185.99243 kN, n = 28 rpm, p = 10/3", { L_10: 258.0276e6 * 2 * PI, L_h: 153587.9 * 3600 });
  gives("C = 1000 lbf, P = 100 lbf, n = 1 rev/s", { L_h: 1e9 });
  fails("C = 100 kN, P = 60 kN, n = 10 rpm", "load_ok");
});

cell("bearing-load", ({ example, gives, fails }) => {
  example({ P: 12e3 });
  gives("F_r = 10 kN, F_a = 4 kN, X = 0.56, Y = 1.5, K_shock = 1.4, K_temp = 1.05", { P: 11600 * 1.47 });
  gives("F_r = 10 kN, F_a = 1 kN, e = 0.2, V = 1.2", { P: 12e3 });
  fails("F_r = 10 kN, F_a = 4 kN", "axial_ok");
  fails("F_r = 10 kN, F_a = 1 kN, X = 0.56, Y = 1.5", "factors_ok");
});

cell("bearing-rating", ({ example, gives, fails }) => {
  example({ L_10: 1200e6 * 2 * PI, C_req: 8e3 * cbrt(1200) });
  gives("P = 457.6 N, n = 1500 rpm, L_h = 14000 h, p = 10/3", { C_req: 3895.805 });
  fails("P = 1 kN, n = 1 rpm, L_h = 100 h", "load_ok");
});

cell("shaft-strength", ({ example, gives, fails }) => {
  const W = (PI * 0.065 ** 3) / 32;
  const mises = sqrt((1200 / W) ** 2 + 3 * (1600 / (2 * W)) ** 2);
  example({ sigma_eq: mises, d_req: 0.065 * cbrt(mises / 80e6) });
  gives("M = 21.16 N*m, T = 22 kW/(960 rpm), d = 230 mm, sigma_allow = 598 MPa", { M_eq: 190.6969, d_req: 0.01480974 });
  gives("M = 3 N*m, T = 4 N*m, d = 20 mm, sigma_allow = 80 MPa, k_T = 1", { M_eq: 5 });
  fails("M = 3 kN*m, T = 0 N*m, d = 20 mm, sigma_allow = 80 MPa", "strength_ok");
});

cell("shaft-torsion", ({ example, gives }) => {
  example({ d_req: cbrt((16 * 730) / (PI * 25e6)) });
  gives("T = 30 N*m, tau_allow = 120 MPa, k_Wp = 0.2", { d_req: 0.01077217 });
});

cell("shaft-stiffness", ({ example, gives, fails }) => {
  example({ k: (80e9 * PI * 0.04 ** 4) / 2 / 1.2 });
  gives("d = 380 mm, l = 0.62 m, i = 3.75", { k: 18.78322e6 });
  gives("d = 120 mm, l = 500 mm, d_i = 60 mm", { k: (3257203 * 15) / 16 });
  fails("d = 50 mm, l = 1 m, d_i = 60 mm", "bore_ok");
});

cell("shaft-fatigue", ({ example, gives, fails }) => {
  const bending = ((900 / 18250e-9) * 1.8) / 0.79 / 335e6;
  const tau = 600 / 39460e-9;
  example({ S: 1 / hypot(bending, ((tau * 1.7) / 0.68 + 0.1 * tau) / 195e6) });
  const steel = `W = 192554.7 mm^3, W_p = 408244.7 mm^3, sigma_end = 298.5 MPa, tau_end = 173.13 MPa,
    K_sigma = 1.5, K_tau = 1.46, eps_sigma = 0.82, eps_tau = 0.52`;
  gives(`M = 3394.477 N*m, T = 4433.602 N*m, ${steel}`, { S_sigma: 9.256531, S_tau: 10.96523, S: 7.073219 });
  gives(`M = 1 kN*m, T = 4082.447 N*m, k_mean = 0, ${steel}`, { tau_a: 10e6, S_tau: (17.313 * 0.52) / 1.46 });
  fails(`M = 15 kN*m, T = 1 N*m, ${steel}`, "fatigue_ok");
});

cell("parallel-key", ({ example, gives, fails }) => {
  const force = 800 / 0.03;
  example({ sigma: force / (0.072 * 0.004), tau: force / (0.09 * 0.018) });
  const key = "d = 200 mm, b = 50 mm, h = 28 mm, t = 17 mm, sigma_allow = 170 MPa";
  gives(`T = 4433.602 N*m, l = 180 mm, ${key}`, { sigma: 31.00421e6, tau: 4.926224e6, tau_allow: 102e6 });
  fails(`T = 30 kN*m, l = 180 mm, ${key}`, "bearing_ok");
  fails(`T = 1 kN*m, l = 40 mm, ${key}`, "shape_ok");
});
