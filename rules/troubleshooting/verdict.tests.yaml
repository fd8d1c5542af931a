- name: A good pattern with the right backlash is accepted
  given: {height: centred, length: good, backlash_state: middle}
  expect: {verdict: accept}
  fired: [pattern.good, verdict.accept]
  not_fired: [pattern.toe-but-clear, pattern.slightly-crossed, pattern.as-it-ran, verdict.need-more,
              verdict.not-by-shims, verdict.adjust]

- name: A good pattern without a backlash reading is not
  given: {height: centred, length: good}
  fired: [verdict.need-more]
  not_fired: [verdict.accept]

- name: A height error is adjusted
  given: {height: tip, length: good, backlash_state: middle}
  fired: [verdict.adjust]
  not_fired: [pattern.good]

- name: A lame pattern is beyond shims
  given: {height: lame}
  fired: [verdict.not-by-shims]

- name: A toe mark that is clear of the end stays, once the backlash is used up
  given: {height_settled: yes, length: toe, backlash_state: high}
  expect: {verdict: accept}
  fired: [pattern.toe-but-clear]

- name: A slightly crossed pattern on face-hobbed teeth is not worth a strip-down
  given: {height_settled: yes, cutting: face_hobbed, backlash_state: middle, length: convex_toe_concave_heel,
          convex_severity: slight, concave_severity: slight}
  expect: {verdict: accept}
  fired: [pattern.slightly-crossed]

- name: A used set is right when it marks as it ran
  given: {condition: used, same_as_before: yes, height: centred, length: heel, backlash_state: middle}
  expect: {verdict: accept}
  fired: [pattern.as-it-ran]
