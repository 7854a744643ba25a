/** 007 for all but film and recordings, by category, in the notation of `readPositions`. */
export const CARRIER_POSITIONS = {
  a: `
01 Kind|d Atlas|g Diagram|k Profile|q Model|r Remote-sensing image|s Section|u Unspecified|y View|z Other|j Map
|-a,b,c,e,f,h,i,m,n,o,p,t,v,w,x
02 Undefined
03 Color|a One color|c Multicolored|-b
04 Physical medium|a Paper|b Wood|c Stone|d Metal|e Synthetic|f Skin|g Textiles|i Plastic|j Glass|l Vinyl|n Vellum
|p Plaster|q Flexible base photographic, positive|r Flexible base photographic, negative
|s Non-flexible base photographic, positive|t Non-flexible base photographic, negative|u Unknown|v Leather|w Parchment
|x Not Applicable|y Other photographic medium|z Other
05 Type of reproduction|f Facsimile|n Not applicable|u Unknown|z Other
06 Production or reproduction details|a Photocopy, blueline print|b Photocopy|c Photographic pre-production|d Film
|u Unknown|z Other
07 Positive or negative aspect|a Positive|b Negative|m Mixed polarity|n Not applicable|-u
`,
  c: `
01 Kind|a Tape cartridge|b Chip cartridge|c Computer optical disc cartridge|d Computer disc, type unspecified
|e Computer disc cartridge, type unspecified|f Tape cassette|h Tape reel|j Magnetic disk|k Computer card
|m Magneto-optical disc|o Optical disc|r Remote|s Standalone device|u Unspecified|z Other
02 Undefined
03 Color|a One color|b Black-and-white|c Multicolored|g Gray scale|m Mixed|n Not applicable|u Unknown|z Other|-h
04 Dimensions|a 3 1/2 in.|e 12 in.|g 4 3/4 in. or 12 cm.|i 1 1/8 x 2 3/8 in.|j 3 7/8 x 2 1/2 in.|n Not applicable
|o 5 1/4 in.|u Unknown|v 8 in.|z Other
05 Sound|# No sound (silent)|a Sound|u Unknown
06-08 Image bit depth
09 File formats|a One file format|m Multiple file formats|u Unknown
10 Quality assurance targets|a Absent|n Not applicable|p Present|u Unknown
11 Antecedent or source|a File reproduced from original|b File reproduced from microform
|c File reproduced from an electronic resource|d File reproduced from an intermediate (not microform)|m Mixed
|n Not applicable|u Unknown
12 Level of compression|a Uncompressed|b Lossless|d Lossy|m Mixed|u Unknown
13 Reformatting quality|a Access|n Not applicable|p Preservation|r Replacement|u Unknown
`,
  d: `
01 Kind|a Celestial globe|b Planetary or lunar globe|c Terrestrial globe|e Earth moon globe|u Unspecified|z Other|-d
02 Undefined
03 Color|a One color|c Multicolored|-b
04 Physical medium|a Paper|b Wood|c Stone|d Metal|e Synthetic|f Skin|g Textile|i Plastic|l Vinyl|n Vellum|p Plaster
|u Unknown|v Leather|w Parchment|z Other
05 Type of reproduction|f Facsimile|n Not applicable|u Unknown|z Other
`,
  f: `
01 Kind|a Moon|b Braille|c Combination|d Tactile, with no writing system|u Unspecified|z Other
02 Undefined
03-04+ Class of braille writing|# No specified class of braille writing|a Literary braille|b Format code braille
|c Mathematics and scientific braille|d Computer braille|e Music braille|m Multiple braille types|n Not applicable
|u Unknown|z Other
05 Level of contraction|a Uncontracted|b Contracted|m Combination|n Not applicable|u Unknown|z Other
06-08+ Braille music format|# No specified braille music format|a Bar over bar|b Bar by bar|c Line over line
|d Paragraph|e Single line|f Section by section|g Line by line|h Open score|i Spanner short form scoring
|j Short form scoring|k Outline|l Vertical score|n Not applicable|u Unknown|z Other
09 Special physical characteristics|a Print or braille|b Jumbo or enlarged braille|n Not applicable|u Unknown|z Other
`,
  h: `
01 Kind|a Aperture card|b Microfilm cartridge|c Microfilm cassette|d Microfilm reel|e Microfiche|f Microfiche cassette
|g Microopaque|h Microfilm slip|j Microfilm roll|u Unspecified|z Other
02 Undefined
03 Positive or negative aspect|a Positive|b Negative|m Mixed polarity|u Unknown
04 Dimensions|a 8 mm.|d 16 mm.|f 35 mm.|g 70 mm.|h 105 mm.|l 3x5 in. or 8x13 cm.|m 4x6 in. or 11x15 cm.
|o 6x9 in. or 16x23 cm.|p 3 1/4 x 7 3/8 in. or 9x19 cm.|u Unknown|z Other
05 Reduction ratio range|a Low reduction ratio|b Normal reduction|c High reduction|d Very high reduction
|e Ultra high reduction|u Unknown|v Reduction rate varies
06-08 Reduction ratio
09 Color|b Black-and-white|c Multicolored|m Mixed|u Unknown|z Other
10 Emulsion on film|a Silver halide|b Diazo|c Vesicular|m Mixed emulsion|n Not applicable|u Unknown|z Other
11 Generation|a First generation (master)|b Printing master|c Service copy|m Mixed generation|u Unknown
12 Base of film|a Safety base, undetermined|c Safety base, acetate undetermined|d Safety base, diacetate
|i Nitrate base|m Mixed base (nitrate and safety)|n Not applicable|p Safety base, polyester|r Safety base, mixed
|t Safety base, triacetate|u Unknown|z Other|-b
`,
  k: `
01 Kind|a Activity card|c Collage|d Drawing|e Painting|f Photomechanical print|g Photonegative|h Photoprint|i Picture
|j Print|k Poster|l Technical drawing|n Chart|o Flash card|p Postcard|q Icon|r Radiograph|s Study print|u Unspecified
|v Photograph, type unspecified|z Other
02 Undefined
03 Color|a One color|b Black-and-white|c Multicolored|h Hand colored|m Mixed|u Unknown|z Other
04 Primary support material|a Canvas|b Bristol board|c Cardboard or illustration board|d Glass|e Synthetic|f Skin
|g Textile|h Metal|i Plastic|l Vinyl|m Mixed collection|n Vellum|o Paper|p Plaster|q Hardboard|r Porcelain|s Stone
|t Wood|u Unknown|v Leather|w Parchment|z Other
05 Secondary support material|# No secondary support|a Canvas|b Bristol board|c Cardboard or illustration board
|d Glass|e Synthetic|f Skin|g Textile|h Metal|i Plastic|l Vinyl|m Mixed collection|n Vellum|o Paper|p Plaster
|q Hardboard|r Porcelain|s Stone|t Wood|u Unknown|v Leather|w Parchment|z Other
`,
  o: `
01 Kind|u Unspecified
`,
  q: `
01 Kind|u Unspecified
`,
  r: `
01 Kind|u Unspecified|-#
02 Undefined
03 Altitude of sensor|a Surface|b Airborne|c Spaceborne|n Not applicable|u Unknown|z Other
04 Attitude of sensor|a Low oblique|b High oblique|c Vertical|n Not applicable|u Unknown
05 Cloud cover|0 0-9%|1 10-19%|2 20-29%|3 30-39%|4 40-49%|5 50-59%|6 60-69%|7 70-79%|8 80-89%|9 90-100%
|n Not applicable|u Unknown
06 Platform construction type|a Balloon|b Aircraft, low altitude|c Aircraft, medium altitude|d Aircraft, high altitude
|e Manned spacecraft|f Unmanned spacecraft|g Land-based remote-sensing device
|h Water surface-based remote-sensing device|i Submersible remote-sensing device|n Not applicable|u Unknown|z Other
07 Platform use category|a Meteorological|b Surface observing|c Space observing|m Mixed uses|n Not applicable
|u Unknown|z Other
08 Sensor type|a Active|b Passive|u Unknown|z Other
09-10 Data type|aa Visible light|da Near infrared|db Middle infrared|dc Far infrared|dd Thermal infrared
|de Shortwave infrared (SWIR)|df Reflective infrared|dv Combinations|dz Other infrared data
|ga Sidelooking airborne radar (SLAR)|gb Synthetic aperture radar (SAR)-Single frequency
|gc SAR-multi-frequency (multichannel)|gd SAR-like polarization|ge SAR-cross polarization|gf Infometric SAR
|gg Polarmetric SAR|gu Passive microwave mapping|gz Other microwave data|ja Far ultraviolet|jb Middle ultraviolet
|jc Near ultraviolet|jv Ultraviolet combinations|jz Other ultraviolet data|ma Multi-spectral, multidata
|mb Multi-temporal|mm Combination of various data types|nn Not applicable|pa Sonar, water depth
|pb Sonar, bottom topography images, sidescan|pc Sonar, bottom topography, near-surface
|pd Sonar, bottom topography, near-bottom|pe Seismic surveys|pz Other acoustical data|ra Gravity anomalies (general)
|rb Free-air|rc Bouger|rd Isostatic|sa Magnetic field|ta Radiometric surveys|uu Unknown|zz Other
`,
  t: `
01 Kind|a Regular print|b Large print|c Braille|d Loose-leaf|u Unspecified|z Other
`,
  z: `
01 Kind|m Multiple physical forms|u Unspecified|z Other
`,
};
