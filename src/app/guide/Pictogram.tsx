import './pictogram.css';
import type { ReactNode } from 'react';

/** A breaking wave that faces right, 70 wide and 70 high, standing on its origin. */
const WAVE =
  'M0 0V-34C4-56 20-70 40-70C54-70 65-62 68-49C61-54 52-55 46-50C37-42 38-27 47-17C53-10 61-6 70-5V0Z';

const feel = (
  <>
    <path className="land" d="M0 102H70L77 108L70 113L76 120H0ZM82 102H160V120H87L82 113L89 108Z" />
    <g transform="rotate(-9 42 100)">
      <path className="solid" d="M10 58L42 28L74 58H66V99H18V58Z" />
      <path className="gap" d="M46 32L38 50L49 60L40 72" />
      <path className="hole" d="M26 78H39V100H26Z" />
    </g>
    <path className="thin" d="M7 38L13 34L12 27L19 23L18 16M53 14L60 17L61 24L68 27L69 34" />
    <circle className="solid" cx="127" cy="33" r="9" />
    <path className="limb trunk" d="M122 49L114 71" />
    <path
      className="limb"
      d="M121 48L106 44L98 33M124 50L138 56L148 47M113 72L101 82L104 98M115 73L130 80L136 96"
    />
    <path className="thin" d="M92 56L87 62L92 68L87 74L91 80M151 66L146 72L151 78L146 84L150 90" />
  </>
);

const see = (
  <>
    <path className="sea" d="M0 84Q6 77 12 84T24 84T36 84Q46 86 52 104L0 116Z" />
    <path className="land" d="M0 110L56 102L118 96L160 84V120H0Z" />
    <path className="solid" d="M84 28Q118-6 152 28Q118 62 84 28Z" />
    <path className="hole" d="M93 28Q118 4 143 28Q118 52 93 28Z" />
    <circle className="solid" cx="114" cy="28" r="10" />
    <path className="flow" d="M84 62H22M36 49L20 62L36 75" />
    <path className="solid" d="M60 93Q72 81 84 92L92 85V100L84 95Q72 104 60 93Z" />
    <circle className="hole" cx="67" cy="92" r="1.6" />
    <g transform="rotate(-20 128 88)">
      <path className="solid" d="M104 78H152L143 91H113Z" />
      <path className="solid" d="M126 52V76H146Z" />
      <path className="thin" d="M126 52V79" />
    </g>
  </>
);

const hear = (
  <>
    <path className="sea" d={WAVE} transform="translate(0 108) scale(0.95 1.15)" />
    <path className="sea" d="M0 106H60Q70 98 80 106T100 106T120 106T140 106T160 106V120H0Z" />
    <path className="ring" d="M74 42Q80 54 74 66M84 33Q94 54 84 75M94 24Q108 54 94 84" />
    <path
      className="limb"
      d="M114 42C114 27 123 19 134 19C146 19 154 28 154 41C154 56 142 60 139 73C137 83 131 88 124 88C119 88 115 85 114 80"
    />
    <path
      className="ring"
      d="M125 43C125 35 129 31 134 31C140 31 143 36 143 42M125 44C133 47 133 59 122 62"
    />
  </>
);

const go = (
  <>
    <path className="sea" d={WAVE} transform="translate(0 116) scale(0.8 0.95)" />
    <path className="sea" d="M0 112H70V120H0Z" />
    <path className="land" d="M44 120L132 58H160V120Z" />
    <circle className="solid" cx="106" cy="19" r="8.5" />
    <path className="limb trunk" d="M100 34L92 54" />
    <path
      className="limb"
      d="M99 33L85 33L78 43M101 35L110 45L121 39M93 55L108 60L108 71M91 56L85 72L72 83"
    />
    <path className="ring" d="M142 58V16" />
    <path className="solid" d="M142 14L159 23L142 32Z" />
    <path className="way" d="M92 108L136 78M121 76L138 77L133 93" />
  </>
);

const stay = (
  <>
    <path className="sea" d={WAVE} transform="translate(0 114) scale(0.56 0.8)" />
    <path className="sea" d={WAVE} transform="translate(36 114) scale(0.44 0.56)" />
    <path className="sea" d={WAVE} transform="translate(64 114) scale(0.36 0.4)" />
    <path className="sea" d="M0 111H96L84 120H0Z" />
    <path className="land" d="M84 120L116 66H160V120Z" />
    <circle className="solid" cx="128" cy="15" r="7" />
    <path className="limb trunk" d="M128 29V44" />
    <path className="ring" d="M125 44V64M131 44V64M126 28L118 43M130 28L139 43L146 43" />
    <circle className="solid" cx="149" cy="32" r="5.5" />
    <path className="ring" d="M149 42V52M148 52L146 64M150 52L153 64M150 42L156 50" />
    <circle className="solid" cx="71" cy="16" r="5" />
    <path className="limb" d="M73 26L75 39" />
    <path className="ring" d="M73 26L67 34L60 36M74 26L82 30L84 37M75 40L68 47L66 57M76 40L79 49L85 55" />
    <path className="ban" d="M95 14L53 56M74 5A30 30 0 1 0 74 65A30 30 0 1 0 74 5" />
  </>
);

const DRAWINGS = { feel, see, hear, go, stay };

/** It always stands beside its words, so screen readers pass over it. */
export function Pictogram({ of }: { of: keyof typeof DRAWINGS }): ReactNode {
  return (
    <svg className="pictogram" viewBox="0 0 160 120" aria-hidden>
      {DRAWINGS[of]}
    </svg>
  );
}
