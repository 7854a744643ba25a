// Invented cards, in the layouts that catalogs have.

export const OLD_CARD = `Thackwray, Miriam, 1902-1971.
  Tide mills of the eastern shore; their building and
working, by Miriam Thackwray. 2d ed. Boston, Harbor Press,
1958.
  xii, 214 p. illus., maps. 24 cm. (Studies in early
industry, no. 4)
  Cover title.
  Bibliography: p. [201]-209.
  Contents.--1. The pond.--2. The wheel.--3. The miller.
  1. Water mills--Maryland. 2. Lenin, V. I. 3. World War,
1914-1918. I. Orlov, I. I. II. Title. III. Title: Eastern
shore mills. IV. Series.
TJ859.T45 1958        621.2        58-10432`;

export const ISBD_CARD = `Lanterns on the river : a history of night ferries / edited
  by Paula Renwick. -- Toronto : Birchbark Books, c1984.
  ix, 188 p. : ill. (some col.) ; 23 cm. -- (River lives ; 2)
  Includes bibliographical references and index.
  Summary: Tells how ferries crossed in the dark.
  ISBN 0-306-40615-2 : $12.95
  1. Ferries--Canada--History. I. Renwick, Paula. II. Series.
HE5785.L36 1984        386'.6        84-5120`;

export const MARGIN_CARD = `914.4     Daubrac, Henri, 1871-1940.
D235v       Les villages de la montagne et leurs foires. Paris,
          Éditions du Sentier, 1926.
            310 p. plates. 19 cm.
            Thèse--Lyon.
            1. Fairs--France. I. Title.`;

export const CONTINUED_CARD = `Okafor, Daniel.
  Three market plays. Lagos, Palm Press, 1966.
  140 p. 21 cm.
  Contents.--The yam seller.--A borrowed
                    (Continued on next card)
PR9387.O4 T5        66-2210
----
Okafor, Daniel.
  Three market plays. 1966. (Card 2)
bicycle.--Rain at noon.
  I. Title.
PR9387.O4 T5        66-2210`;
