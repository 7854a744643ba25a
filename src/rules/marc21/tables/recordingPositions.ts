/** 007 for film and recordings, by category, in the notation of `readPositions`. */
export const RECORDING_POSITIONS = {
  g: `
01 Kind|c Filmstrip cartridge|d Filmslip|f Filmstrip, type unspecified|o Filmstrip roll|s Slide|t Transparency
|u Unspecified|z Other|-#,n
02 Undefined
03 Color|a One color|b Black-and-white|c Multicolored|h Hand colored|m Mixed|n Not applicable|u Unknown|z Other
04 Base of emulsion|d Glass|e Synthetic|j Safety film|k Film base, other than safety film|m Mixed collection|o Paper
|u Unknown|z Other|-#,n
05 Sound on medium or separate|# No sound (silent)|a Sound on medium|b Sound separate from medium|u Unknown
06 Medium for sound|# No sound (silent)|a Optical sound track on motion picture film
|b Magnetic sound track on motion picture film|c Magnetic audio tape in cartridge|d Sound disc
|e Magnetic audio tape on reel|f Magnetic audio tape in cassette|h Videotape|i Videodisc|u Unknown|z Other
|g Optical and magnetic track
07 Dimensions|a Standard 8 mm. film width|b Super 8 mm./single 8 mm. film width|c 9.5 mm. film width
|d 16 mm. film width|e 28 mm. film width|f 35 mm. film width|g 70 mm. film width|j 2x2 in. or 5x5 cm. slide
|k 2 1/4 x 2 1/4 in. or 6x6 cm. slide|s 4x5 in. or 10x13 cm. transparency|t 5x7 in. or 13x18 cm. transparency
|v 8x10 in. or 21x26 cm. transparency|w 9x9 in. or 23x23 cm. transparency|x 10x10 in. or 26x26 cm. transparency
|z Other|u Unknown|y 7x7 in. or 18x18 cm.
08 Secondary support material|# No secondary support|c Cardboard|d Glass|e Synthetic|h Metal|j Metal and glass
|k Synthetic and glass|m Mixed collection|u Unknown|z Other
`,
  m: `
01 Kind|c Film cartridge|f Film cassette|o Film roll|r Film reel|u Unspecified|z Other
02 Undefined
03 Color|b Black-and-white|c Multicolored|h Hand colored|m Mixed|n Not applicable|u Unknown|z Other
04 Motion picture presentation format|a Standard sound aperture (reduced frame)|b Nonanamorphic (wide-screen)|c 3D
|d Anamorphic (wide-screen)|e Other wide-screen format|f Standard silent aperture (full frame)|u Unknown|z Other|-n
05 Sound on medium or separate|# No sound (silent)|a Sound on medium|b Sound separate from medium|u Unknown
06 Medium for sound|# No sound (silent)|a Optical sound track on motion picture film
|b Magnetic sound track on motion picture film|c Magnetic audio tape in cartridge|d Sound disc
|e Magnetic audio tape on reel|f Magnetic audio tape in cassette|g Optical and magnetic track|h Videotape|i Videodisc
|u Unknown|z Other
07 Dimensions|a Standard 8 mm.|b Super 8 mm./single 8 mm.|c 9.5 mm.|d 16 mm.|e 28 mm.|f 35 mm.|g 70 mm.|u Unknown
|z Other
08 Channels|k Mixed|m Monaural|n Not applicable|q Quadraphonic, multichannel, or surround|s Stereophonic|u Unknown
|z Other
09 Production elements|a Workprint|b Trims|c Outtakes|d Rushes|e Mixing tracks|f Title bands or inter-title rolls
|g Production rolls|n Not applicable|z Other|-h
10 Positive or negative aspect|a Positive|b Negative|n Not applicable|u Unknown|z Other
11 Generation|d Duplicate|e Master|o Original|r Reference print or viewing copy|u Unknown|z Other
12 Base of film|a Safety base, undetermined|c Safety base, acetate undetermined|d Safety base, diacetate
|i Nitrate base|m Mixed base (nitrate and safety)|n Not applicable|p Safety base, polyester|r Safety base, mixed
|t Safety base, triacetate|u Unknown|z Other
13 Refined categories of color|a 3 layer color|b 2 color, single strip|c Undetermined 2 color|d Undetermined 3 color
|e 3 strip color|f 2 strip color|g Red strip|h Blue or green strip|i Cyan strip|j Magenta strip|k Yellow strip
|l S E N 2|m S E N 3|n Not applicable|p Sepia tone|q Other tone|r Tint|s Tinted and toned|t Stencil color|u Unknown
|v Hand colored|z Other
14 Kind of color stock or print|a Imbibition dye transfer prints|b Three-layer stock|c Three layer stock, low fade
|d Duplitized stock|n Not applicable|u Unknown|z Other
15 Deterioration stage|a None apparent|b Nitrate: suspicious odor|c Nitrate: pungent odor
|d Nitrate: brownish, discoloration, fading, dusty|e Nitrate: sticky|f Nitrate: frothy, bubbles, blisters
|g Nitrate: congealed|h Nitrate: powder|k Non-nitrate: detectable deterioration|l Non-nitrate: advanced deterioration
|m Non-nitrate: disaster
16 Completeness|c Complete|i Incomplete|n Not applicable|u Unknown
17-22 Film inspection date
`,
  s: `
01 Kind|b Belt|d Sound disc|e Cylinder|g Sound cartridge|i Sound-track film|q Roll|s Sound cassette|t Sound-tape reel
|u Unspecified|w Wire recording|z Other|r Remote|-c,f
02 Undefined
03 Speed|a 16 rpm (discs)|b 33 1/3 rpm (discs)|c 45 rpm (discs)|d 78 rpm (discs)|e 8 rpm (discs)
|f 1.4 m. per second (discs)|h 120 rpm (cylinders)|i 160 rpm (cylinders)|k 15/16 ips (tapes)|l 1 7/8 ips (tapes)
|m 3 3/4 ips (tapes)|n Not applicable|o 7 1/2 ips (tapes)|p 15 ips (tapes)|r 30 ips (tape)|u Unknown|z Other
04 Channels|m Monaural|q Quadraphonic, multichannel, or surround|s Stereophonic|u Unknown|z Other|-a,f,g,j,k,o
05 Groove width or groove pitch|m Microgroove or fine|n Not applicable|s Coarse or standard|u Unknown|z Other
06 Dimensions|a 3 in. diameter|b 5 in. diameter|c 7 in. diameter|d 10 in. diameter|e 12 in. diameter|f 16 in. diameter
|g 4 3/4 in. or 12 cm. diameter|j 3 7/8 x 2 1/2 in.|n Not applicable|o 5 1/4 x 3 7/8 in.|s 2 3/4 x 4 in.|u Unknown
|z Other
07 Tape width|l 1/8 in.|m 1/4 in.|n Not applicable|o 1/2 in.|p 1 in.|u Unknown|z Other|-a,b,c
08 Tape configuration|a Full (1) track|b Half (2) track|c Quarter (4) track|d Eight track|e Twelve track
|f Sixteen track|n Not applicable|u Unknown|z Other
09 Kind of disc, cylinder, or tape|a Master tape|b Tape duplication master|d Disc master (negative)
|i Instantaneous (recorded on the spot)|m Mass-produced|n Not applicable|r Mother (positive)|s Stamper (negative)
|t Test pressing|u Unknown|z Other
10 Kind of material|a Lacquer coating|b Cellulose nitrate|c Acetate tape with ferrous oxide|g Glass with lacquer
|i Aluminum with lacquer|l Metal|m Plastic with metal|n Not applicable|p Plastic|r Paper with lacquer or ferrous oxide
|s Shellac|w Wax|u Unknown|z Other
11 Kind of cutting|h Hill-and-dale cutting|l Lateral or combined cutting|n Not applicable|u Unknown
12 Special playback characteristics|a NAB standard|b CCIR standard|c Dolby-B encoded|d Dbx encoded|e Digital recording
|f Dolby-A encoded|g Dolby-C encoded|h CX encoded|n Not applicable|u Unknown|z Other
13 Original capture and storage technique|a Acoustical capture, analog direct storage
|b Electrical capture, analog direct storage|d Electrical capture, digital storage
|e Electrical capture, analog electrical storage|u Unknown capture and storage|z Other
`,
  v: `
01 Kind|c Videocartridge|d Videodisc|f Videocassette|r Videoreel|u Unspecified|z Other|-#,n
02 Undefined
03 Color|a One color|b Black-and-white|c Multicolored|m Mixed|n Not applicable|u Unknown|z Other
04 Videorecording format|a Beta (1/2 in., videocassette)|b VHS (1/2 in., videocassette)
|c U-matic (3/4 in., videocasstte)|d EIAJ (1/2 in., reel)|e Type C (1 in., reel)|f Quadruplex (1 in. or 2 in., reel)
|g Laserdisc|h CED (Capacitance Electronic Disc) videodisc|i Betacam (1/2 in., videocassette)
|j Betacam SP (1/2 in., videocassette)|k Super-VHS (1/2 in., videocassette)|m M-II (1/2 in., videocassette)
|o D-2 (3/4 in., videocassette)|p 8 mm.|q Hi-8 mm.|s Blu-ray disc|u Unknown|v DVD|z Other|-#,n
05 Sound on medium or separate|# No sound (silent)|a Sound on medium|b Sound separate from medium|u Unknown
06 Medium for sound|# No sound (silent)|a Optical sound track on motion picture film
|b Magnetic sound track on motion picture film|c Magnetic audio tape in cartridge|d Sound disc
|e Magnetic audio tape on reel|f Magnetic audio tape in cassette|h Videotape|i Videodisc|u Unknown|z Other
|g Optical and magnetic track
07 Dimensions|a 8 mm.|m 1/4 in.|o 1/2 in.|p 1 in.|q 2 in.|r 3/4 in.|u Unknown|z Other|-n
08 Channels|k Mixed|m Monaural|n Not applicable|q Quadraphonic, multichannel, or surround|s Stereophonic|u Unknown
|z Other
`,
};
