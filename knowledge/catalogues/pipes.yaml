# Pipes that a new or replacement line is chosen from: common outer diameters with a usual wall.
# The list is this program's, not the standard's, and no wall here is checked for strength.
pipes:
  57x5: {outer_mm: 57, wall_mm: 5}
  76x5: {outer_mm: 76, wall_mm: 5}
  89x6: {outer_mm: 89, wall_mm: 6}
  114x6: {outer_mm: 114, wall_mm: 6}
  159x6: {outer_mm: 159, wall_mm: 6}
  168x8: {outer_mm: 168, wall_mm: 8}
  219x8: {outer_mm: 219, wall_mm: 8}
  273x8: {outer_mm: 273, wall_mm: 8}
  325x8: {outer_mm: 325, wall_mm: 8}
  377x8: {outer_mm: 377, wall_mm: 8}
  426x8: {outer_mm: 426, wall_mm: 8}
  530x8: {outer_mm: 530, wall_mm: 8}
  630x8: {outer_mm: 630, wall_mm: 8}
  720x8: {outer_mm: 720, wall_mm: 8}
  820x9: {outer_mm: 820, wall_mm: 9}
  1020x10: {outer_mm: 1020, wall_mm: 10}
  1220x12: {outer_mm: 1220, wall_mm: 12}
