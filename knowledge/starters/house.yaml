# Whose reports these are. Name this file with --house, or keep it as house.yaml in your --rules folder.
name: Your firm's name
# address: Street, town and telephone, on one line
# logo: logo.png               # PNG or JPEG, in this file's folder
sign_off:                      # up to four roles; one without a name gets a line to write on
  Prepared by:
  Checked by:
