import { cell } from "./cell.ts";

const { PI } = Math;

cell("bolt-preloaded", ({ example, gives, fails }) => {
  // ISO 898-1 lists 157 mm² for M16 and 58 mm² for M10.
  example({ F_bolt: 45e3, F_clamp: 25e3, F_open: 160e3 / 3, A_s: 157e-6, sigma: 57e3 / 157e-6 }, 0.003);
  const bolt = "F_pre = 9 kN, d = 10 mm, pitch = 1.5 mm, sigma_allow = 400 MPa";
  gives(`F = 8 kN, ${bolt}`, { A_s: 58e-6, F_bolt: 11e3 }, 0.001);
  fails(`F = 15 kN, ${bolt}`, "closed_ok", { F_bolt: 15e3 });
});

cell("bolts-friction", ({ example, fails }) => {
  example({ F_pre: 3000 / 0.11 / 0.15 / 8 });
  fails("T = 16.73 kN*m, z = 8, D = 190 mm, d_core = 9.1 mm, sigma_allow = 144 MPa, K = 1.2", "strength_ok", {
    F_pre: 176105.3,
    sigma: 2707.695e6,
  });
});

cell("bolts-fitted", ({ example, fails }) => {
  const F = 1000 / 0.11;
  example({ F, tau: F / (PI * 0.0085 ** 2), sigma: F / 306e-6 });
  fails(
    "T = 16.73 kN*m, z = 8, D = 190 mm, d = 10 mm, t = 15 mm, tau_allow = 72 MPa, sigma_allow = 192 MPa",
    "shear_ok",
    {
      tau: 280.2802e6,
      sigma: 146.7544e6,
    },
  );
});

cell("foundation-joint", ({ example, gives, fails }) => {
  const F = 20e3 / 6 + 12e3 / 1.6 / 2;
  example({ F, F_pre: 0.9 * F + 16.5e3 });
  const bolts = "z = 8, y = [1.8, 1.8, 1.2, 1.2, 1.2, 1.2] m, F_up = 25 kN, F_shear = 12 kN, M = 3 kN*m";
  gives(`${bolts}, y_max = 1.8 m, G = 3.5 kN`, { F: 3128.676, F_pre_h: 12712.5, F_pre: 15528.31 });
  gives(`${bolts}, y_max = 1.8 m, G = 100 kN`, { F: 0, F_pre: 0 });
  fails(`${bolts}, y_max = 1.2 m, G = 3.5 kN`, "layout_ok");
});

cell("foundation-bolt", ({ example, gives, fails }) => {
  example({ A_req: 26450 / 140e6, A_fatigue: (1775 * 1.1) / (0.278 * 140e6), H: 0.6 });
  const bolt = "F = 3128.676 N, d = 36 mm, pitch = 4 mm, A = 7.59 cm^2, sigma_allow = 170 MPa, K_size = 1.4";
  gives(`${bolt}, F_pre = 15528.31 N`, { A_req: 1.00545e-4, A_fatigue: 0.2317048e-4, phi: (4.419123 * PI) / 180 });
  fails(`${bolt}, F_pre = 1 kN`, "closed_ok");
});

cell("iso-tolerance", ({ example, gives, refuses }) => {
  example({ IT: 36e-6 });
  gives("d = 400 mm, grade = 11", { IT: 360e-6, IT_all: [13, 18, 25, 36, 57, 89, 140, 230, 360].map((x) => x * 1e-6) });
  gives("d = 50 mm, grade = 7", { IT: 25e-6 });
  gives("d = 5 cm, grade = 7", { IT: 25e-6 });
  gives("d = 50.1 mm, grade = 7", { IT: 30e-6 });
  for (const args of ["d = 501 mm, grade = 7", "d = 3 mm, grade = 7", "d = 50 mm, grade = 2", "d = 50 mm, grade = 6.5"])
    refuses(args);
});

cell("iso-fit", ({ example, gives, fails, refuses }) => {
  example({ N_min: 232e-6, N_max: 304e-6, ei_all: [108, 190, 268, 390, 475, 590].map((x) => x * 1e-6) });
  gives('d = 50 mm, grade_hole = 7, letter = "s", grade_shaft = 6', { N_min: 18e-6, N_max: 59e-6 });
  fails('d = 50 mm, grade_hole = 9, letter = "r", grade_shaft = 6', "interference_ok");
  refuses('d = 50 mm, grade_hole = 7, letter = "g", grade_shaft = 6');
  refuses('d = 20 mm, grade_hole = 7, letter = "s", grade_shaft = 6');
});

cell("interference-fit", ({ example, gives, fails }) => {
  // A solid shaft in a hub of the same steel.
  const wall = 1 - (100 / 180) ** 2;
  const k_p = (210e9 * wall) / (2 * 0.1);
  example({
    k_p,
    N_req: (1.5 * 80e3) / (PI * 0.1 * 0.12 * 0.12) / k_p + 15.12e-6,
    N_allow: (355e6 * 0.1) / 210e9 + 15.12e-6,
  });
  const joint = `d = 350 mm, D = 462 mm, l = 300 mm, T = 12170 N*m, f = 0.5, Rz_shaft = 12.5 um, Rz_hub = 12.5 um,
    sigma_y = 240 MPa, k_rough = 5.5, N_max = 304 um`;
  gives(`${joint}, d_i = 100 mm, N_min = 232 um`, {
    N_req: 142.6353e-6,
    N_allow: 552.6495e-6,
    F_min: 1919587,
    F_max: 3382130,
  });
  gives(`${joint}, d_i = 315 mm, N_min = 232 um`, { p_allow: 120e6 * 0.19 });
  fails(`${joint}, N_min = 100 um`, "grip_ok", { F_min: 0 });
});

cell("shrink-fit", ({ example, gives, fails }) => {
  example({ dT: 196 / 1.2 });
  gives("d = 350 mm, N_max = 304 um, clearance = 18 um", { dT: 76.66667 });
  fails("d = 40 mm, N_max = 120 um, clearance = 20 um", "heating_ok");
});

cell("reliability", ({ example, gives, fails }) => {
  example({ u: -2.5, R: 0.993790335, P_f: 0.006209665 });
  gives("S = 176/190, V_strength = sqrt(0.0099), V_load = 0.12", { u: 0.4869742, R: 0.3131383 });
  fails("S = 2, V_strength = 0.5, V_load = 0.1", "scatter_ok");
});
